import { InputError } from '../../base/input-error.js';
import type { Display } from '../../devices/3270/display/display.js';
import { DEFAULT_BUFFER_SIZE } from '../../devices/3270/transfer/file-transfer.js';
import { Transfer, type TransferResult } from '../../devices/3270/transfer/transfer.js';
import type { Client } from '../client.js';
import { prepareCommand } from './command.js';
import { fileToReceive, fileToSend } from './local-file.js';
import { checkRequest, type TransferRequest } from './options.js';
import { remapped, withLineEnds } from './text.js';

const [LEAST_BUFFER, MOST_BUFFER] = [256, 32_767];

/** Opens the local file and types the command, or throws an InputError and does neither. The caller presses Enter. */
export function beginTransfer(display: Display, asked: Partial<TransferRequest>): Transfer {
  const request = checkRequest(asked);
  const { direction = 'receive', localFile, mode, cr, remap, bufferSize = DEFAULT_BUFFER_SIZE } = request;
  if (display.fileTransfer.running) throw new InputError('A transfer is in progress already.');
  const typeCommand = prepareCommand(display, request);
  let file = direction === 'send' ? fileToSend(localFile) : fileToReceive(localFile, request.exist);
  if (mode !== 'binary' && remap !== 'no') file = remapped(file, display.codePage);
  if (mode !== 'binary' && cr !== 'keep') file = withLineEnds(file);
  const transfer = new Transfer(direction, file, Math.min(Math.max(bufferSize, LEAST_BUFFER), MOST_BUFFER));
  typeCommand();
  display.fileTransfer.begin(transfer);
  return transfer;
}

/** Until the transfer ends. The host has `startMs` to begin on the file, and then `idleMs` for each record. */
export async function awaitTransfer(
  client: Client,
  transfer: Transfer,
  startMs: number,
  idleMs = startMs,
): Promise<TransferResult> {
  const { sent } = client.terminal.connection;
  while (!transfer.result) {
    const { started } = transfer;
    const { records } = sent;
    const waitMs = started ? idleMs : startMs;
    const moved = (): boolean => !!transfer.result || (started ? sent.records > records : transfer.started);
    if (await client.until(moved, waitMs)) continue;
    const silence = `The host did not ${started ? 'go on with' : 'start'} the transfer within ${waitMs / 1000} s.`;
    const hangUp = client.terminal.fault ?? 'The host disconnected before the transfer was complete.';
    transfer.end(false, client.closed ? hangUp : silence);
  }
  return transfer.result;
}

/** False if no transfer is in progress. */
export function cancelTransfer(client: Client): boolean {
  const { running } = client.display.fileTransfer;
  running?.cancel();
  client.changed();
  return running !== undefined;
}
