import { TRANSFER_CODES } from '../../../generated/3270/transfer-codes.js';
import { DFT_ERRORS } from '../../../generated/transfer/dft-errors.js';
import { fixed, integer, named } from '../../shared/notation/arguments.js';
import type { Mnemonic } from '../../shared/notation/notation.js';
import { frameEnd, frameStart, requestEnd } from '../transfer/cut-coding.js';
import {
  acknowledgment,
  closeRequest,
  dataAcknowledgment,
  errorResponse,
  getRequest,
  insertHeading,
  openRequest,
  uploadHeading,
} from '../transfer/dft-fields.js';

const PURPOSES = [{ name: 'download' }, { name: 'upload' }, { name: 'message' }] as const;
/** What leaves room for the headings in a structured field. */
const MOST_DATA = 0xffff - 16;

const lengthOf = (text = ''): number => integer(text, 'length', 0, MOST_DATA);
const numberOf = (text = ''): number => integer(text, 'number', 0, 0xffff_ffff);
const ascii = (words: string[] = []): Uint8Array => new TextEncoder().encode(words.join(' '));

/** IND$FILE's structured fields and frames. Those that carry data stop short of it. */
export const TRANSFER_MNEMONICS: [string, Mnemonic][] = [
  [
    'FTOPEN',
    ([purpose = '', size] = []) =>
      openRequest(named(purpose, 'purpose', PURPOSES).name, size === undefined ? undefined : lengthOf(size)),
  ],
  fixed('FTGET', ...getRequest()),
  ['FTINSERT', ([length] = []) => insertHeading(lengthOf(length))],
  ['FTMESSAGE', (words) => [...insertHeading(ascii(words).length), ...ascii(words)]],
  fixed('FTCLOSE', ...closeRequest()),
  fixed('FTOPENED', ...acknowledgment('open')),
  fixed('FTCLOSED', ...acknowledgment('close')),
  ['FTACK', ([record] = []) => dataAcknowledgment(numberOf(record))],
  ['FTRECORD', ([record, length] = []) => uploadHeading(numberOf(record), lengthOf(length))],
  [
    'FTERROR',
    ([request = '', error = ''] = []) =>
      errorResponse(named(request, 'request', TRANSFER_CODES).code, named(error, 'error', DFT_ERRORS).name),
  ],
  fixed('CUTSTART', ...frameStart()),
  fixed('CUTEND', ...frameEnd()),
  ['CUTREQUEST', ([sequence] = []) => requestEnd(numberOf(sequence))],
];
