import type { CodePage } from '../../shared/code-page.js';
import { AID, type Aid } from '../datastream/codes.js';
import { attributeCell, codeOf, isAttribute, NULL_CELL, type Buffer3270 } from '../display/buffer.js';
import {
  checked,
  checkSum,
  CUT_CODE,
  CUT_PLACE,
  Decoder,
  digit,
  encode,
  isEndOfData,
  MESSAGE_LENGTH,
  numberOf,
} from './cut-coding.js';
import { startsWith } from './dft-fields.js';
import type { Transfer } from './transfer.js';

type Place = keyof typeof CUT_PLACE;
type Code = keyof typeof CUT_CODE;

const at = (place: Place): number => CUT_PLACE[place].address;

function read({ cells }: Buffer3270, place: Place, length: number): number[] {
  return Array.from(cells.subarray(at(place), at(place) + length), codeOf);
}

function holds(buffer: Buffer3270, place: Place, code: Code): boolean {
  const { bytes } = CUT_CODE[code];
  return startsWith(read(buffer, place, bytes.length), bytes);
}

/** Section 6.2.3: the attribute in the last position tells a frame from a screen. */
function isFrame({ cells }: Buffer3270): boolean {
  const cell = cells[at('frame-attribute')];
  return isAttribute(cell) && codeOf(cell) === codeOf(attributeCell(CUT_CODE['frame-attribute'].bytes[0]));
}

/** The terminal's end of one transfer through the screen. SS-HCS12-1372-00 section 6.2. */
export class Cut {
  private readonly decoder = new Decoder();
  /** The sequence number that the next download frame must have. The first may have any. */
  private expected?: number;
  /** The latest upload frame, from its check sum on. */
  private uploaded?: number[];

  constructor(
    private readonly transfer: Transfer,
    private readonly codePage: CodePage,
  ) {}

  /** If the buffer holds a new frame, puts the response there and gives the AID that sends it. */
  answer(buffer: Buffer3270): Aid | undefined {
    if (!isFrame(buffer) || buffer.cells[at('frame-code')] === NULL_CELL) return undefined;
    const aid = this.take(buffer) ?? this.abort(buffer);
    // A later write that leaves the frame in place must not have it taken twice.
    buffer.cells[at('frame-code')] = NULL_CELL;
    return aid;
  }

  /** Undefined for a terminating error. */
  private take(buffer: Buffer3270): Aid | undefined {
    const is = (code: Code): boolean => holds(buffer, 'frame-code', code);
    if (is('control')) return this.control(buffer);
    this.transfer.started = true;
    if (is('data')) return this.download(buffer);
    if (is('data-request')) this.uploaded = this.nextUpload();
    else if (!is('retransmit')) return undefined;
    if (!this.uploaded || this.transfer.fault) return undefined;
    buffer.cells.set(this.uploaded, at('upload-sequence') + 1);
    return AID.enter;
  }

  private control(buffer: Buffer3270): Aid | undefined {
    const is = (code: Code): boolean => holds(buffer, 'status', code);
    const characters = read(buffer, 'message', MESSAGE_LENGTH).map((code) => this.codePage.character(code) ?? ' ');
    const message = characters
      .join('')
      .trim()
      .replace(/\s*\$$/, '');
    if (is('acknowledgement')) this.transfer.started = true;
    else if (is('completion')) this.transfer.end(true, message);
    else if (is('file-error') || is('transmission-error'))
      this.transfer.end(false, message || 'The host aborted the transfer.');
    else return undefined;
    return AID.enter;
  }

  private download(buffer: Buffer3270): Aid | undefined {
    const { transfer } = this;
    const length = numberOf(read(buffer, 'length', 2));
    const [sequence] = read(buffer, 'sequence', 1);
    if (transfer.fault || !(length <= at('response-attribute') - at('data'))) return undefined;
    const graphics = read(buffer, 'data', length);
    // Figure 7.
    if (read(buffer, 'check-sum', 1)[0] !== checkSum(graphics)) {
      respond(buffer, 'retransmit', sequence);
      return AID.pf1;
    }
    if (sequence !== (this.expected ?? sequence)) return undefined;
    this.expected = digit(numberOf([sequence]) + 1);
    const bytes = isEndOfData(graphics) ? new Uint8Array() : this.decoder.decode(graphics);
    if (bytes) transfer.store(bytes);
    return bytes && !transfer.fault ? AID.enter : undefined;
  }

  private nextUpload(): number[] {
    const room = at('frame-attribute') - at('upload-data');
    const { graphics, count } = encode(this.transfer.peek(room), room);
    if (!this.transfer.fault) this.transfer.sent(count);
    return checked(count > 0 ? graphics : CUT_CODE['end-of-data'].bytes);
  }

  /** Figures 9 and 23. A data request has no response area, so one takes the place of its field. */
  private abort(buffer: Buffer3270): Aid {
    this.transfer.fail('The host sent a frame that was faulty, or out of turn.');
    const request = isAttribute(buffer.cells[at('upload-attribute')]);
    buffer.setModified(at('upload-attribute'), false);
    respond(buffer, 'control', read(buffer, request ? 'upload-sequence' : 'sequence', 1)[0]);
    return AID.pf2;
  }
}

/** Figures 20 and 23. Hosts ignore the reason code, which here is always that of a transmission error. */
function respond({ cells }: Buffer3270, code: Code, sequence: number): void {
  const attribute = attributeCell(CUT_CODE['response-attribute'].bytes[0]);
  cells.set(
    [attribute, ...CUT_CODE[code].bytes, sequence, ...CUT_CODE['transmission-error'].bytes],
    at('response-attribute'),
  );
}
