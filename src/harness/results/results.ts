import type { Position } from '../../devices/3270/screen-image.js';
import type { Footage } from '../../targets/footage.js';
import type { Evidence, TargetRecord } from '../../targets/target.js';
import type { Level, Manual, Requirement } from '../suite/catalogue.js';

/** `known` is a failure that the baseline lists; `error` is the harness's own failure. */
export const VERDICTS = ['pass', 'fail', 'known', 'skip', 'error'] as const;
export type Verdict = (typeof VERDICTS)[number];
export type Totals = Record<Verdict, number>;

/** The content of results.json, from which every other output is made. Its schema is results.schema.json. */
export interface Results {
  format: 1;
  suite: SuiteRecord;
  target: TargetRecord;
  run: RunRecord;
  totals: Totals;
  /** This and `causes` are absent only from what release 0982946 wrote. `greenbar report` adds them. */
  summary?: Summary;
  /** Each failed scenario is in exactly one. The cause that explains most comes first. */
  causes?: Cause[];
  scenarios: ScenarioResult[];
  /** The requirements that the scenarios of this run cite. */
  requirements: RequirementResult[];
  /** The manuals of those requirements. */
  manuals: Manual[];
  stale: StaleEntry[];
}

/** Percentages, rounded down, over the device families that the target claims. */
export interface Summary {
  /** Null when nothing was graded. */
  score: number | null;
  coverage: number;
  families: string[];
}

export interface Cause {
  /** The broken rule. It is `set-up` where a set-up step fails by no known rule, and null where the scenarios cite none. */
  requirement: string | null;
  /** The id of the simplest of its scenarios. */
  example: string;
  scenarios: string[];
}

export interface SuiteRecord {
  /** Greenbar's. */
  version: string;
  /** SHA-256 of the scenarios in the files that were read, selected or not, and of the requirements that they cite. */
  hash: string;
  /** How many scenarios those files hold. */
  scenarios: number;
}

export interface RunRecord {
  /** ISO 8601, in UTC. */
  startedAt: string;
  milliseconds: number;
  strict: boolean;
  /** With no paths, tags or shard, this was the whole bundled suite. */
  selection: {
    paths: string[];
    /** The paths hold all the features that the project's settings list. */
    whole?: boolean;
    tags?: string;
    name?: string;
    shard?: { index: number; count: number };
  };
  /** How many shards were merged to make these results. `milliseconds` is then their sum. */
  shards?: number;
  /** Why the run ended before its last scenario. Absent when it did not. */
  partial?: string;
  /** What ended it early was --fail-fast, so it has failed, and is not in doubt. */
  failedFast?: boolean;
  /** The percentage of coverage under which the run fails. */
  minCoverage?: number;
}

export interface ScenarioResult extends Footage {
  id: string;
  name: string;
  file: string;
  line: number;
  requirements: string[];
  /** The strictest level of the requirements; `must` when there are none. */
  level: Level;
  verdict: Verdict;
  /** Ids that the scenario had before, to which it still answers. */
  formerly?: string[];
  /** How long it took, over all its attempts. */
  milliseconds?: number;
  /** Present when --retry ran it more than once. */
  attempts?: number;
  /** It failed, and then passed when it was tried again. */
  flaky?: boolean;
  /** With `skip`: the capabilities that the target lacks. */
  missing?: string[];
  /** With `skip`, for a user's own scenario on a live host: the step or the tag that it cannot serve. */
  unserved?: string;
  /** On a failure that is another requirement's doing: the requirement of its cause. */
  blockedBy?: string;
  /** With `fail`, `known` and `error`. */
  failure?: Failure;
  /** The baseline's entry. An entry that `varies` may also stand beside a pass. */
  baseline?: { reason: string; varies?: boolean };
}

export interface Failure extends Evidence {
  message: string;
  /** The scenario's steps, and the index of the one that failed, if one did. */
  steps: string[];
  failedStep?: number;
  /** The requirement that the failed step says was broken, where it checks one for any scenario, as a negotiation does. */
  rule?: string;
  comparison?: Comparison;
  /** The command that runs just this scenario. */
  rerun: string;
}

export interface Comparison {
  expected: string;
  actual: string;
  /** The offset of the first difference in each string; its length when the difference is that it ends. */
  expectedAt: number;
  actualAt: number;
  /** Where the first difference is on the screen, if it is on the screen. */
  position?: Position;
}

/** A requirement passes when every scenario of it that ran passed, and is skipped when none could run. */
export interface RequirementResult extends Requirement {
  verdict: Verdict;
  /** All its failures are blocked, so it lowers the coverage and not the score. */
  blockedBy?: string;
}

export interface StaleEntry {
  id: string;
  why: 'passes' | 'matches-nothing' | 'now-skipped';
}
