import { spelled } from '../../client/transfer/options.js';
import type { Tn3270Host } from '../../net/tn3270/host.js';
import type { FileTransferPart } from '../families/transfer.js';
import type { ScratchFile } from '../scratch-file.js';
import { Unsupported } from '../target.js';
import type { S3270Process } from './script.js';

/** A program that takes a line at each turn of its event loop has by then taken the action, and those before it. */
const TURNS = 8;

/** No `transfer-result`: s3270 answers "ok" whatever came of a transfer, so only the wire and the file tell. */
export async function transferCapabilities(script: S3270Process, extended: boolean): Promise<string[]> {
  const [{ data }] = await script.attempt(['Transfer(Cancel)']);
  return /unknown action/i.test(data.join()) ? [] : [...(extended ? ['dft-transfer'] : []), 'cut-transfer'];
}

/** Transfer() may not be answered until the host has done its part, so no answer is waited for. */
export function transferPart(script: S3270Process, host: Tn3270Host, file: ScratchFile): FileTransferPart {
  return {
    ...file.operations,
    async start(order) {
      const keywords = Object.entries({ ...order, localFile: file.path.replaceAll('\\', '/') });
      // Without aidWait, s3270 stays in Transfer() to the end, and cannot be told to cancel.
      script.post('Toggle(aidWait,set)', 'Toggle(aidWait,clear)');
      script.post(`Transfer(${keywords.map(([name, value]) => JSON.stringify(`${spelled(name)}=${value}`)).join()})`);
      await host.watch.until(() => host.records.length > 0, 'Transfer() sent the host no command');
    },
    async cancel() {
      script.post('Transfer(Cancel)');
      for (let turn = 0; turn < TURNS; turn++) await host.barrier();
    },
    result: () => Promise.reject(new Unsupported(['transfer-result'])),
  };
}
