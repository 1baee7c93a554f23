import { DIMENSIONS } from '../../../generated/printer/dimensions.js';
import { STATUS_CODES } from '../../../generated/printer/status-codes.js';
import { TIMEOUTS } from '../../../generated/printer/timeouts.js';
import { byName } from '../../shared/tables.js';

export const DIMENSION = byName(DIMENSIONS);
export const STATUS = byName(STATUS_CODES);
export const TIMEOUT = byName(TIMEOUTS);

export type Status = (typeof STATUS_CODES)[number];
/** A fault that the printer finds in itself. */
export type Check = Extract<Status, { check: string }>;
export const CHECKS = STATUS_CODES.filter((status): status is Check => 'check' in status);
