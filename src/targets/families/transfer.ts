import type { TransferOptions } from '../../client/transfer/options.js';
import type { TransferResult } from '../../devices/3270/transfer/transfer.js';

export interface TransferParts {
  transfer: FileTransferPart;
}

export interface TransferOrder extends TransferOptions {
  direction: 'send' | 'receive';
  hostFile: string;
}

/** `dft-transfer` or `cut-transfer`: IND$FILE, with one local file that the target keeps where it likes. */
export interface FileTransferPart {
  /** Makes the local file, which does not exist until then. */
  store(bytes: Uint8Array): Promise<void>;
  /** Returns once the command has gone to the host. */
  start(order: TransferOrder): Promise<void>;
  /** Returns once the terminal knows. It does not wait for the transfer to end. */
  cancel(): Promise<void>;
  /** `bytes` is absent if there is no local file. */
  file(): Promise<{ bytes?: Uint8Array }>;
  /** `transfer-result`. Empty until the transfer has ended. */
  result(): Promise<Partial<TransferResult>>;
}
