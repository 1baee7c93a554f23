import { COMMAND } from '../../devices/3270/datastream/codes.js';
import { findModel, MODEL, type Model, type Sizes } from '../../devices/3270/datastream/models.js';
import type { QueryReplies } from '../../devices/3270/inbound/query-replies.js';
import type { Size } from '../../devices/3270/screen-image.js';
import { byName } from '../../devices/shared/tables.js';
import { COLOURS } from '../../generated/3270/colours.js';
import { MODELS } from '../../generated/3270/models.js';
import { TERMINAL_NAMES } from '../../generated/telnet/terminal-names.js';
import { claimsOf, QUERY, readReplies, type Testimony } from '../claims.js';
import { FIRST_WRITE } from '../first-write.js';
import type { Link } from './link.js';

const NAME = byName(TERMINAL_NAMES);
const COLOUR = byName(COLOURS);
/** The model that a host may take any display for. */
export const COMMON_MODEL: Model = MODEL['3278-2'];
const LONGEST_TYPE = 40;

/** What a terminal has said of itself. */
export interface Profile extends Testimony {
  terminalType: string;
  sizes: Sizes;
  capabilities: string[];
}

export const sameSize = (one: Size, other: Size): boolean => one.rows === other.rows && one.columns === other.columns;

/** Negotiates with a terminal that has just connected, and asks what it is. */
export async function profileOf(link: Link): Promise<Profile> {
  await link.negotiate();
  await link.exchange(FIRST_WRITE);
  // RFC 1091 allows 40 characters, in either case.
  const terminalType =
    link.terminalType
      .toUpperCase()
      .replace(/[^ -~]/g, '?')
      .slice(0, LONGEST_TYPE) || 'UNNAMED';
  const extended = terminalType.endsWith(NAME.extended.text) || terminalType === NAME.dynamic.text;
  const [reply] = extended ? (await link.exchange(QUERY)).replies : [];
  const replies = readReplies(reply);
  const said: Partial<QueryReplies> = replies ?? {};
  // This acknowledges the query.
  await link.exchange(FIRST_WRITE);
  const readsAll = (await link.exchange(Uint8Array.of(COMMAND['read-modified-all'].remote))).replies.length > 0;

  const [, type, number] = /(\d{4})-(\d)/.exec(terminalType) ?? [];
  const model = findModel(`${type}-${number}`) ?? COMMON_MODEL;
  const { rows, columns } = said.sizes?.alternate ?? said.usableArea ?? model.alternate;
  const sizes = { default: said.sizes?.default ?? model.default, alternate: { rows, columns } };
  const has = {
    display: true,
    'model-1': sameSize(sizes.default, MODEL['3278-1'].default),
    'read-modified-all': readsAll,
    // A terminal that claims it is graded on it, even if it has not answered the query.
    'extended-data-stream': extended,
    '14-bit-address': said.usableArea !== undefined,
    oversize: !MODELS.some(({ alternate }) => sameSize(alternate, sizes.alternate)),
  };
  const testimony = {
    colour: said.colours ? said.colours.get(COLOUR.red.code) === COLOUR.red.code : model.colour,
    replies,
    assumed: true,
    declared: Object.entries(has).flatMap(([name, held]) => (held ? [name] : [])),
  };
  return { terminalType, sizes, ...testimony, capabilities: claimsOf(testimony) };
}

export function describeProfile({ sizes, colour }: Profile): string[] {
  const words = ({ columns, rows }: Size): string => `${columns}x${rows}`;
  return [`default ${words(sizes.default)}`, `alternate ${words(sizes.alternate)}`, colour ? 'colour' : 'monochrome'];
}
