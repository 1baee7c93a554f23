// The frames of a CUT transfer, by section 6.2.4 of IBM's SS-HCS12-1372-00.
import { counted } from '../../base/text.js';
import type { Piece } from '../../devices/3270/notation/pieces.js';
import {
  checkSum,
  CUT_CODE,
  CUT_PLACE,
  frameStart,
  isEndOfData,
  numberOf,
} from '../../devices/3270/transfer/cut-coding.js';
import { startsWith } from '../../devices/3270/transfer/dft-fields.js';

type Code = keyof typeof CUT_CODE;

const KINDS: Code[] = ['data', 'data-request', 'control', 'retransmit'];
const STATUSES: Code[] = ['acknowledgement', 'completion', 'file-error', 'transmission-error'];
/** The command, the WCC and two addresses. */
const PIECES_BEFORE = 4;

/** The meaning of a piece that is the body of a host's frame. Undefined for any other. */
export function explainFrame(pieces: Piece[], index: number): string | undefined {
  if (index !== PIECES_BEFORE || pieces.at(-1)?.bytes[1] !== CUT_CODE['frame-attribute'].bytes[0]) return undefined;
  const heading = pieces.slice(1, index).flatMap(({ bytes }) => [...bytes]);
  const body = [...pieces[index].bytes];
  const among = (codes: Code[], at: number): Code | undefined =>
    codes.find((code) => startsWith(body, CUT_CODE[code].bytes, at));
  const kind = startsWith(heading, frameStart().slice(1)) && among(KINDS, 0);
  if (!kind) return undefined;
  const title = `File transfer (IND$FILE): ${CUT_CODE[kind].label} frame`;
  const numbered = `${title} ${numberOf([body[CUT_PLACE.sequence.address]])}`;
  if (kind === 'control') {
    const status = among(STATUSES, CUT_PLACE.status.address);
    return `${numbered}, ${status ? CUT_CODE[status].label : 'with an unknown status'}`;
  }
  if (kind !== 'data') return title;
  const data = body.slice(CUT_PLACE.data.address);
  const sum = body[CUT_PLACE['check-sum'].address] === checkSum(data) ? '' : ', with a wrong check sum';
  return `${numbered}, ${isEndOfData(data) ? CUT_CODE['end-of-data'].label : counted(data.length, 'graphic')}${sum}`;
}
