import type { WireName } from '../../devices/rje/bsc/codes.js';
import type { StationType } from '../../devices/rje/station/codes.js';

/** A command to run, or a line to type on the standard input of the station that `launch` started. */
export type Hook = string | { input: string };

/** The `station:` block of greenbar.yaml. docs/guides/bsc.md describes each setting. */
export interface StationSettings {
  type?: StationType | number | (StationType | number)[];
  wire?: WireName;
  /** Where the station finds its decks, and where print and punch data arrive. */
  folder?: string;
  submit?: Hook;
  runCommandFile?: Hook;
  enterCommand?: Hook;
  /** More that the station claims, such as `rje-parameters`. */
  capabilities?: string[];
  /** In seconds. */
  quiet?: number;
  /** In seconds. */
  longestWait?: number;
}

/** By each hook, the capability that it gives. */
export const HOOKS = {
  submit: 'rje-submit',
  runCommandFile: 'rje-command-files',
  enterCommand: 'rje-console-commands',
} as const;
