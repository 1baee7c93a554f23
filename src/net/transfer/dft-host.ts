import { AID, COMMAND, PARAMETER, QUERY_CODE, STRUCTURED_FIELD } from '../../devices/3270/datastream/codes.js';
import { splitStructuredFields, structuredField } from '../../devices/3270/datastream/structured-fields.js';
import {
  acknowledgment,
  closeRequest,
  dataAcknowledgment,
  DFT_CODE,
  dftRecord,
  errorResponse,
  getRequest,
  insertHeading,
  openRequest,
  startsWith,
  UPLOAD_OVERHEAD,
  uploadHeading,
} from '../../devices/3270/transfer/dft-fields.js';
import { halfwordAt } from '../../devices/shared/hex.js';
import { unexpected, type Dialogue, type TransferHost } from './host.js';

/** SS-HCS12-1372-00 section 6.3.1: buffers are from 2K to 32K. */
const [USUAL_BUFFER, MOST_BUFFER] = [2048, 32_768];
const INSERT_OVERHEAD = insertHeading(0).length;

const request = (fields: number[], data?: Uint8Array): Uint8Array =>
  dftRecord(COMMAND['write-structured-field'].remote, fields, data);

function is(reply: Uint8Array, field: number[], following = 0): boolean {
  return reply.length === 1 + field.length + following && startsWith(reply, [AID['structured-field'].code, ...field]);
}

function* ask(record: Uint8Array, field: number[], wanted: string): Dialogue {
  const reply = yield record;
  if (!is(reply, field)) unexpected(reply, wanted);
}

/** Section 6.2.4.11: queries the terminal. Undefined if it sends no Distributed Data Management reply. */
export function* queryForDft(): Dialogue<DftHost | undefined> {
  const query = [PARAMETER['query-partition'].value, PARAMETER.query.value];
  const reply = yield request(structuredField(STRUCTURED_FIELD['read-partition'].code, query));
  const heading = [STRUCTURED_FIELD['query-reply'].code, QUERY_CODE.ddm.code];
  const ddm = splitStructuredFields(reply).fields.find((field) => startsWith(field, heading, 2));
  // GA23-0059 p. 6-53: zero is no limit. One that leaves no room for data is no use.
  const limit = (field: Uint8Array, at: number): number =>
    Math.max(Math.min(halfwordAt(field, at) || MOST_BUFFER, MOST_BUFFER), 2 * INSERT_OVERHEAD);
  return ddm && new DftHost(limit(ddm, 6), limit(ddm, 8));
}

/** Figures 27 to 30. */
export class DftHost implements TransferHost {
  constructor(
    private readonly inboundLimit: number,
    private readonly outboundLimit: number,
  ) {}

  *download(file: Uint8Array): Dialogue {
    yield* this.open('download', this.outboundLimit);
    yield* this.insert(file);
    yield* this.close();
  }

  *upload(store: (bytes: Uint8Array) => void): Dialogue {
    yield* this.open('upload', this.inboundLimit);
    for (let record = 1; ; record++) {
      const reply = yield request(getRequest());
      if (is(reply, errorResponse(DFT_CODE.get.code, 'end-of-file'))) break;
      const data = reply.subarray(UPLOAD_OVERHEAD);
      if (!is(reply, uploadHeading(record, data.length), data.length)) unexpected(reply, `upload record ${record}`);
      // GA23-0059 p. 6-53: the limit is on what follows the AID.
      if (reply.length - 1 > this.inboundLimit) unexpected(reply, `at most ${this.inboundLimit} bytes`);
      store(data);
    }
    yield* this.close();
  }

  *end(message: string): Dialogue {
    yield* this.open('message', USUAL_BUFFER);
    yield* this.insert(new TextEncoder().encode(`${message}$`));
  }

  private open(purpose: 'download' | 'upload' | 'message', limit: number): Dialogue {
    const size = limit > USUAL_BUFFER ? limit - UPLOAD_OVERHEAD : undefined;
    return ask(request(openRequest(purpose, size)), acknowledgment('open'), 'an Open Acknowledgment');
  }

  private *insert(bytes: Uint8Array): Dialogue {
    const size = this.outboundLimit - INSERT_OVERHEAD;
    for (let at = 0, record = 1; at < bytes.length; at += size, record++) {
      const data = bytes.subarray(at, at + size);
      const wanted = `the acknowledgment of record ${record}`;
      yield* ask(request(insertHeading(data.length), data), dataAcknowledgment(record), wanted);
    }
  }

  private close(): Dialogue {
    return ask(request(closeRequest()), acknowledgment('close'), 'a Close Acknowledgment');
  }
}
