import { halfwordAt } from '../../shared/hex.js';
import { AID } from '../datastream/codes.js';
import type { Outcome } from '../datastream/rejection.js';
import {
  acknowledgment,
  dataAcknowledgment,
  DFT_CODE,
  DFT_PART,
  dftRecord,
  errorResponse,
  insertedData,
  openParameter,
  startsWith,
  uploadHeading,
  type DftError,
} from './dft-fields.js';
import type { Transfer } from './transfer.js';

/** An upload record stays this far under the buffer size, as s3270's does, since hosts are used to that. */
const UPLOAD_MARGIN = 27;

const reply = (field: number[], data?: Uint8Array): Outcome => ({
  reply: dftRecord(AID['structured-field'].code, field, data),
});

/** Section 6.5: TRANS04 is a success too, with a warning. */
export const isSuccess = (message: string): boolean => /^TRANS0[34]/.test(message);

/** The terminal's end of a transfer by structured fields. SS-HCS12-1372-00 section 6.3. */
export class Dft {
  private opened?: 'data' | 'message';
  /** How many records have passed since the Open. */
  private records = 0;
  /** Of the data in an upload record, by the Open. */
  private recordSize = Infinity;

  /** `transfer` is the one in progress. Undefined if the field has no meaning here. */
  execute(field: Uint8Array, transfer?: Transfer): Outcome | undefined {
    const request = field[3];
    const refuse = (error: DftError): Outcome => {
      transfer?.fail('The host sent a transfer request that was faulty, or out of turn.');
      return reply(errorResponse(request, error));
    };
    if (request === DFT_CODE.open.code) return this.open(field, transfer) ?? refuse('open-failed');
    if (!transfer && !this.opened) return undefined;
    switch (request) {
      case DFT_CODE.close.code:
        this.opened = undefined;
        return reply(acknowledgment('close'));
      // The reply is for the field that follows.
      case DFT_CODE['set-cursor'].code:
        return {};
      case DFT_CODE.get.code:
        return (this.opened === 'data' && transfer && this.get(transfer)) || refuse('sequence');
      case DFT_CODE.insert.code: {
        if (field[4] !== DFT_CODE['insert-data'].code) return {};
        const data = insertedData(field);
        if (!data) return refuse('syntax');
        return this.opened ? (this.insert(data, transfer) ?? refuse('not-authorized')) : refuse('sequence');
      }
      default:
        return undefined;
    }
  }

  /** Only the operator names a local file, so with no transfer a host can open nothing but its messages. */
  private open(field: Uint8Array, transfer?: Transfer): Outcome | undefined {
    const name = openParameter(field, DFT_PART['file-name'].bytes) ?? [];
    const size = openParameter(field, DFT_PART['record-size'].bytes);
    const is = (part: keyof typeof DFT_PART): boolean => startsWith(name, DFT_PART[part].bytes);
    if (is('message-file') || is('printed-message-file')) this.opened = 'message';
    else if (is('data-file') && transfer && !transfer.started) [this.opened, transfer.started] = ['data', true];
    else return undefined;
    this.records = 0;
    this.recordSize = (size && halfwordAt(size, 0)) || Infinity;
    return reply(acknowledgment('open'));
  }

  private get(transfer: Transfer): Outcome | undefined {
    const data = transfer.peek(Math.min(this.recordSize, transfer.bufferSize - UPLOAD_MARGIN));
    // End of file would have the host keep a part as if it were the whole.
    if (transfer.fault) return undefined;
    if (data.length === 0) return reply(errorResponse(DFT_CODE.get.code, 'end-of-file'));
    transfer.sent(data.length);
    return reply(uploadHeading(++this.records, data.length), data);
  }

  private insert(data: Uint8Array, transfer?: Transfer): Outcome | undefined {
    if (this.opened === 'message') {
      const message = new TextDecoder('latin1').decode(data).split('$')[0].trim();
      transfer?.end(isSuccess(message), message);
    } else {
      transfer?.store(data);
      if (!transfer || transfer.fault) return undefined;
    }
    return reply(dataAcknowledgment(++this.records));
  }
}
