import { findModel, MODEL, type Model, type Sizes } from '../../devices/3270/datastream/models.js';
import type { QueryReplies } from '../../devices/3270/inbound/query-replies.js';
import type { Size } from '../../devices/3270/screen-image.js';
import { byName } from '../../devices/shared/tables.js';
import { COLOURS } from '../../generated/3270/colours.js';
import { MODELS } from '../../generated/3270/models.js';
import { claimsOf, hasReplyModes, namesExtended, readReplies, type Testimony } from '../claims.js';
import type { Link } from './link.js';
import { tryEssentials, tryProbe, type Probe } from './probes.js';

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

/** Asks a terminal that has just negotiated what it is, with none of the `fatal` probes. */
export async function profileOf(link: Link, fatal: ReadonlySet<Probe>): Promise<Profile> {
  const probe = async (name: Probe): Promise<Uint8Array[]> => (fatal.has(name) ? [] : tryProbe(link, name));
  await tryEssentials(link);
  // RFC 1091 allows 40 characters, in either case.
  const terminalType =
    link.terminalType
      .toUpperCase()
      .replace(/[^ -~]/g, '?')
      .slice(0, LONGEST_TYPE) || 'UNNAMED';
  const extended = namesExtended(terminalType) && !fatal.has('Read Partition Query');
  const [reply] = extended ? await probe('Read Partition Query') : [];
  const replies = readReplies(reply);
  const said: Partial<QueryReplies> = replies ?? {};
  if (extended && hasReplyModes(replies)) await probe('Set Reply Mode');
  const readsAll = (await probe('Read Modified All')).length > 0;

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
    denied: fatal.has('Set Reply Mode') ? ['extended-field-mode', 'character-mode'] : [],
    declared: Object.entries(has).flatMap(([name, held]) => (held ? [name] : [])),
  };
  return { terminalType, sizes, ...testimony, capabilities: claimsOf(testimony) };
}

export function describeProfile({ sizes, colour }: Profile): string[] {
  const words = ({ columns, rows }: Size): string => `${columns}x${rows}`;
  return [`default ${words(sizes.default)}`, `alternate ${words(sizes.alternate)}`, colour ? 'colour' : 'monochrome'];
}
