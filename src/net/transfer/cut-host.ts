import { AID } from '../../devices/3270/datastream/codes.js';
import {
  checked,
  CUT_CODE,
  CUT_PLACE,
  Decoder,
  digit,
  encode,
  frameEnd,
  frameStart,
  isEndOfData,
  MESSAGE_LENGTH,
  numberOf,
  requestEnd,
  setAddress,
} from '../../devices/3270/transfer/cut-coding.js';
import { startsWith } from '../../devices/3270/transfer/dft-fields.js';
import { isSuccess } from '../../devices/3270/transfer/dft.js';
import { codePage } from '../../devices/shared/code-page.js';
import { encodeText } from '../../devices/shared/notation/notation.js';
import { unexpected, type Dialogue, type TransferHost } from './host.js';

const ROOM = CUT_PLACE['response-attribute'].address - CUT_PLACE.data.address;
/** The AID and the cursor's address. */
const READ_HEADING = 3;
/** The check sum and the length. */
const DATA_HEADING = 3;
/** How often a frame is sent again when the terminal asks. */
const RETRIES = 3;

/** SS-HCS12-1372-00 Figures 5 to 10. */
export class CutHost implements TransferHost {
  private sequence = 0;

  *download(file: Uint8Array): Dialogue {
    yield* this.control('acknowledgement', ' ');
    for (let at = 0; at < file.length;) {
      const { graphics, count } = encode(file.subarray(at), ROOM);
      yield* this.frame('data', checked(graphics));
      at += count;
    }
    yield* this.frame('data', checked(CUT_CODE['end-of-data'].bytes));
  }

  *upload(store: (bytes: Uint8Array) => void): Dialogue {
    yield* this.control('acknowledgement', ' ');
    const decoder = new Decoder();
    for (;;) {
      const sequence = this.sequence++;
      const reply = yield Uint8Array.from([
        ...frameStart(),
        ...CUT_CODE['data-request'].bytes,
        ...requestEnd(sequence),
      ]);
      // Figure 15.
      const heading = [
        ...setAddress(CUT_PLACE['upload-attribute'].address + 1),
        ...CUT_CODE.data.bytes,
        digit(sequence),
      ];
      if (reply[0] !== AID.enter.code || !startsWith(reply, heading, READ_HEADING))
        unexpected(reply, 'an upload frame');
      const rest = [...reply.subarray(READ_HEADING + heading.length)];
      const graphics = rest.slice(DATA_HEADING, DATA_HEADING + numberOf(rest.slice(1, DATA_HEADING)));
      if (!startsWith(rest, checked(graphics))) unexpected(reply, 'a frame with a true check sum and length');
      if (isEndOfData(graphics)) return;
      store(decoder.decode(graphics) ?? unexpected(reply, 'a frame whose graphics are all in their quadrants'));
    }
  }

  end(message: string): Dialogue {
    return this.control(isSuccess(message) ? 'completion' : 'file-error', message.padEnd(MESSAGE_LENGTH));
  }

  private control(status: keyof typeof CUT_CODE, message: string): Dialogue {
    return this.frame('control', [...CUT_CODE[status].bytes, ...encodeText(message, codePage())]);
  }

  private *frame(code: 'data' | 'control', body: number[]): Dialogue {
    const record = Uint8Array.from([
      ...frameStart(),
      ...CUT_CODE[code].bytes,
      digit(this.sequence++),
      ...body,
      ...frameEnd(),
    ]);
    let reply = yield record;
    for (let tries = 0; reply[0] === AID.pf1.code && tries < RETRIES; tries++) reply = yield record;
    if (reply[0] !== AID.enter.code) unexpected(reply, 'Enter');
  }
}
