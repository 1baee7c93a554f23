import { PeerError } from '../../base/peer-error.js';
import type { TransferResult } from '../../devices/3270/transfer/transfer.js';
import type { Session } from '../session.js';
import { readOptions, type TransferOptions, type TransferRequest } from './options.js';
import { awaitTransfer, beginTransfer, cancelTransfer } from './run.js';

export interface FileOptions extends TransferOptions {
  /** The longest wait for each record of the host's, in seconds. */
  timeout?: number;
  /** Cancels the transfer. */
  signal?: AbortSignal;
}

/** A whole transfer, for `Terminal`. */
export async function moveFile(
  session: Session,
  files: Required<Pick<TransferRequest, 'direction' | 'hostFile' | 'localFile'>>,
  { signal, ...options }: FileOptions = {},
  timeoutMs: number,
): Promise<TransferResult> {
  const { client } = session;
  const request = { ...readOptions(Object.entries(options).filter(([name]) => name !== 'timeout')), ...files };
  await session.ready(timeoutMs);
  signal?.throwIfAborted();
  const transfer = beginTransfer(client.display, request);
  const cancel = (): boolean => cancelTransfer(client);
  signal?.addEventListener('abort', cancel);
  try {
    session.log(`${files.direction}s the host's file ${files.hostFile}`);
    session.pressNow('enter');
    const result = await awaitTransfer(client, transfer, timeoutMs);
    if (!result.complete) throw new PeerError(`The transfer of ${files.hostFile} failed: ${result.message}`);
    return result;
  } finally {
    signal?.removeEventListener('abort', cancel);
    transfer.end(false, 'The command could not be sent.');
  }
}
