import { needing } from '../../src/harness/runner/step-needs.js';
import { HARNESS_AS_HOST } from '../../src/targets/target.js';

/** The options of a step in which Greenbar is the host. On a live host, a scenario that has one is skipped whole. */
export const PLAYS_HOST = needing(HARNESS_AS_HOST);
