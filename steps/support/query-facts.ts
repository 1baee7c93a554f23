import { DEFAULT_VALUE } from '../../src/devices/3270/datastream/attributes.js';
import type { QueryReplies, SymbolSets } from '../../src/devices/3270/inbound/query-replies.js';
import { faultsIn } from '../../src/devices/3270/inbound/reply-faults.js';
import type { Size } from '../../src/devices/3270/screen-image.js';
import { toHex } from '../../src/devices/shared/hex.js';

/** Undefined when the reply that would give it was not sent. A list may hold more than a scenario asks for. */
export type Fact = string | string[] | undefined;

const hex = (code?: number): Fact => (code === undefined ? undefined : toHex([code]));
const list = (codes?: number[]): Fact => codes?.map((code) => toHex([code]));
const all = (codes?: Iterable<number>): Fact =>
  codes &&
  toHex(
    [...codes].sort((a, b) => a - b),
    ' ',
  );
const size = (of?: Size): Fact => of && `${of.columns}x${of.rows}`;
const yesOrNo = (flag?: boolean): Fact => (flag === undefined ? undefined : flag ? 'yes' : 'no');
const storeOf = ({ symbolSets }: QueryReplies, number: number): SymbolSets['stores'][number] | undefined =>
  symbolSets?.stores.find(({ store }) => store === number);

/** GA23-0059 pp. 6-36 and 6-37: a value that is shown in the default colour is paired with 00, or with that colour. */
function shownColour({ colours }: QueryReplies, code: number): Fact {
  const [shown, byDefault] = [colours?.get(code), colours?.get(DEFAULT_VALUE)];
  const isDefault = code !== DEFAULT_VALUE && byDefault && (shown === DEFAULT_VALUE || shown === byDefault);
  return isDefault ? list([DEFAULT_VALUE, byDefault]) : hex(shown);
}

/** A reply that the terminal lacks has no faults, unless the Summary lists it. */
function faults(replies: QueryReplies, code: number): Fact {
  const fields = replies.fields.filter((field) => field[3] === code);
  if (fields.length === 0 && replies.summary?.includes(code)) return 'the Summary lists it, and it is not sent';
  return fields.flatMap((field) => faultsIn(field, replies)).join('; ') || 'none';
}

/** By name. `NN` stands for a code in hex, which is the second argument. */
export const QUERY_FACTS: Record<string, (replies: QueryReplies, code: number) => Fact> = {
  replies: ({ codes }) => list(codes),
  'all replies': ({ codes }) => all(codes),
  'repeated replies': ({ fields }) => {
    const texts = fields.map((field) => toHex(field));
    return all(fields.filter((_, at) => texts.indexOf(texts[at]) < at).map((field) => field[3])) || 'none';
  },
  'reply NN sent': ({ codes }, code) => yesOrNo(codes.includes(code)),
  'faults in reply NN': faults,
  summary: ({ summary }) => list(summary),
  'summary lists every reply': ({ summary, codes }) =>
    yesOrNo(summary && codes.every((code) => summary.includes(code))),
  'usable area': ({ usableArea }) => size(usableArea),
  'hard copy': ({ usableArea }) => yesOrNo(usableArea?.hardCopy),
  'block matrix': ({ usableArea }) => size(usableArea?.cell),
  'buffer size': ({ usableArea }) => usableArea?.bufferSize?.toString(),
  'default size': ({ sizes }) => size(sizes?.default),
  'alternate size': ({ sizes }) => size(sizes?.alternate),
  'colour NN': shownColour,
  'highlighting NN': ({ highlights }, code) => hex(highlights?.get(code)),
  'background colour': ({ backgroundColour }) => yesOrNo(backgroundColour ?? false),
  'all colours': ({ colours }) => all(colours?.keys()),
  'all highlightings': ({ highlights }) => all(highlights?.keys()),
  'reply modes': ({ replyModes }) => list(replyModes),
  'graphic escape': ({ symbolSets }) => yesOrNo(symbolSets?.graphicEscape),
  'loads symbols': ({ symbolSets }) => yesOrNo(symbolSets?.loadsSymbols),
  'loads extended form': ({ symbolSets }) => yesOrNo(symbolSets?.loadsExtended),
  'symbol formats': ({ symbolSets }) => symbolSets?.formats.map(String),
  'all symbol formats': ({ symbolSets }) => symbolSets?.formats.join(' '),
  'all stores': ({ symbolSets }) => all(symbolSets?.stores.map(({ store }) => store)),
  'store NN set': (replies, code) => hex(storeOf(replies, code)?.id),
  'store NN loadable': (replies, code) => yesOrNo(storeOf(replies, code)?.loadable),
  'store NN triple plane': (replies, code) => yesOrNo(storeOf(replies, code)?.triplePlane),
  'store NN has a CGCSGID': (replies, code) => yesOrNo(!!storeOf(replies, code)?.cgcsgid?.codePage),
  'store NN has a CCSID': (replies, code) => yesOrNo(!!storeOf(replies, code)?.ccsid),
  'store NN character set': (replies, code) => storeOf(replies, code)?.cgcsgid?.characterSet.toString(),
  'store NN code page': (replies, code) => storeOf(replies, code)?.cgcsgid?.codePage.toString(),
  'store NN compare': (replies, code) => yesOrNo(storeOf(replies, code)?.compare),
};
