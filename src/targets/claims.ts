// A display is graded on what it claims. The query replies say more than a list of capabilities does, and have the last word.
import { ATTRIBUTE_FLAG, DEFAULT_VALUE } from '../devices/3270/datastream/attributes.js';
import { COMMAND, PARAMETER, QUERY_CODE, REPLY_MODE, STRUCTURED_FIELD } from '../devices/3270/datastream/codes.js';
import { structuredField } from '../devices/3270/datastream/structured-fields.js';
import { parseQueryReplies, QueryReplyError, type QueryReplies } from '../devices/3270/inbound/query-replies.js';
import { byName } from '../devices/shared/tables.js';
import { COLOURS } from '../generated/3270/colours.js';
import { HIGHLIGHTS } from '../generated/3270/highlights.js';
import { TERMINAL_NAMES } from '../generated/telnet/terminal-names.js';
import { streamNeeds } from './stream-needs.js';

const NAME = byName(TERMINAL_NAMES);
const COLOUR = byName(COLOURS);
const HIGHLIGHT = byName(HIGHLIGHTS);

export const QUERY = Uint8Array.of(
  COMMAND['write-structured-field'].remote,
  ...structuredField(STRUCTURED_FIELD['read-partition'].code, [
    PARAMETER['query-partition'].value,
    PARAMETER.query.value,
  ]),
);

/** What is known of a display, as a colour model or as a monochrome one. */
export interface Testimony {
  colour: boolean;
  /** Absent if the query drew no well-formed answer. That tells nothing, and the scenarios on queries fail it. */
  replies?: QueryReplies;
  /** The target's capabilities. */
  declared: readonly string[];
  /** The harness chose those capabilities, since the target has no way to declare any. */
  assumed: boolean;
  /** What it cannot be graded on, whatever it claims. */
  denied?: readonly string[];
}

/** Undefined for a record that is missing or faulty. */
export function readReplies(record?: Uint8Array): QueryReplies | undefined {
  try {
    return record && parseQueryReplies(record);
  } catch (error) {
    if (error instanceof QueryReplyError) return undefined;
    throw error;
  }
}

/** Such as IBM-3278-2-E, in either case. */
export function namesExtended(terminalType: string): boolean {
  const name = terminalType.toUpperCase();
  return name.endsWith(NAME.extended.text) || name === NAME.dynamic.text;
}

/** Only a Query List draws the Transparency reply (GA23-0059 p. 6-99), so the Summary stands for it. */
function hasReply(replies: QueryReplies | undefined, name: keyof typeof QUERY_CODE): boolean {
  const listed = name === 'transparency' ? (replies?.summary ?? []) : [];
  return [...(replies?.codes ?? []), ...listed].includes(QUERY_CODE[name].code);
}

/** GA23-0059 p. 6-89: a device with field mode alone sends no Reply Modes reply. */
export function hasReplyModes(replies?: QueryReplies): boolean {
  return !replies || hasReply(replies, 'reply-mode');
}

/** The declared capabilities, with those that the replies add and without those that they deny. */
export function claimsOf({ colour, replies, declared, assumed, denied = [] }: Testimony): string[] {
  if (!declared.includes('extended-data-stream')) return [...declared];
  const has = (name: keyof typeof QUERY_CODE): boolean => hasReply(replies, name);
  const declares = (name: string): boolean => !assumed && declared.includes(name);
  const shows = ({ code }: { code: number }): boolean =>
    ![undefined, DEFAULT_VALUE, HIGHLIGHT.normal.code].includes(replies?.highlights?.get(code));
  // p. 6-59: each check has its own bit.
  const checks = (name: 'mandatory-fill' | 'mandatory-entry' | 'trigger'): boolean =>
    replies?.validation === undefined
      ? declares('field-validation')
      : (replies.validation & ATTRIBUTE_FLAG[name].mask) !== 0;

  const claimed: Record<string, boolean | undefined> = {
    'extended-field-mode': hasReplyModes(replies),
    'character-mode': !replies || replies.replyModes?.includes(REPLY_MODE.character.code),
    // GA23-0059 p. 6-65: each value is optional.
    highlighting: !replies || [HIGHLIGHT.blink, HIGHLIGHT.reverse, HIGHLIGHT.underscore].every(shows),
    // p. 6-36: only a device that takes colour sends the Color reply. A colour model claims it by being one.
    'monochrome-colour': !colour && (replies ? has('colour') : declares('monochrome-colour')),
    // p. 6-38.
    'background-colour': replies?.backgroundColour || declares('background-colour') || declares('later-attributes'),
    transparency: has('transparency') || declares('transparency'),
    'field-validation': has('field-validation') || declares('field-validation'),
    'mandatory-fill': checks('mandatory-fill'),
    'mandatory-entry': checks('mandatory-entry'),
    'trigger-fields': checks('trigger'),
    'field-outlining': has('field-outlining') || declares('field-outlining'),
  };
  if (assumed) {
    claimed.apl = replies?.symbolSets?.graphicEscape;
    claimed['later-attributes'] =
      replies?.colours?.has(COLOUR.grey.code) && replies.highlights?.has(HIGHLIGHT.intensify.code);
  }
  for (const name of denied) claimed[name] = false;
  return [...new Set([...declared, ...Object.keys(claimed)])].filter((name) => !(name in claimed) || claimed[name]);
}

/** What a record from the host takes for granted, and the display has not claimed. */
export function unclaimedIn(record: Uint8Array, testimony: Testimony): string[] {
  const { colour, replies, assumed } = testimony;
  const { features, modesOfOrders } = streamNeeds(record);
  // GA23-0059 p. 6-89: a list of modes also tells which orders a device has. One that declares the orders is taken at its word.
  const needed = new Set([...features, ...(assumed && replies?.replyModes ? modesOfOrders : [])]);
  if (colour) needed.delete('monochrome-colour');
  if (needed.size === 0) return [];
  const claims = claimsOf(testimony);
  return [...needed].filter((name) => !claims.includes(name));
}
