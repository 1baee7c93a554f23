import type { CodePage } from '../../shared/code-page.js';
import { toHex } from '../../shared/hex.js';
import { has } from '../../shared/tables.js';
import { AID, WCC } from '../datastream/codes.js';
import { MODEL, type Traits } from '../datastream/models.js';
import { commandReject, type Outcome } from '../datastream/rejection.js';
import type { RetryState } from '../datastream/retry.js';
import { commandUnder, EXTENDED_RULES } from '../datastream/rules.js';
import type { SymbolStores } from '../datastream/symbol-stores.js';
import { writeStructuredField } from '../datastream/write-structured-field.js';
import type { Buffer3270 } from '../display/buffer.js';
import { readBuffer, readModified } from '../display/reads.js';
import { writeOrders } from '../display/writer.js';
import { DIMENSION } from './codes.js';

/** The buffer of a model 2 display. */
export const PRINTER_BUFFER = MODEL['3278-2'].default;

/** What commands act on. */
export interface Commanded {
  buffer: Buffer3270;
  symbols: SymbolStores;
  traits: Traits;
  codePage: CodePage;
  period: boolean;
  retry: RetryState;
  erase(): void;
  startPrint(wcc: number): void;
}

/** Executes one unchained command: its code, then its data. */
export function execute(printer: Commanded, record: Uint8Array): Outcome {
  const outcome = perform(printer, record);
  if (!outcome.rejection && !outcome.reply) printer.retry.acknowledgeQuery();
  return outcome;
}

function perform(printer: Commanded, record: Uint8Array): Outcome {
  switch (commandUnder(EXTENDED_RULES, record[0])?.name) {
    case 'write':
      return write(printer, record, false);
    case 'erase-write':
    case 'erase-write-alternate':
      return write(printer, record, true);
    case 'read-buffer':
      return { reply: readBuffer(printer.buffer, AID['none-printer']) };
    case 'read-modified':
      return { reply: printer.retry.repeat() ?? readModified(printer.buffer, AID['none-printer']) };
    case 'erase-all-unprotected':
      printer.buffer.eraseInput();
      return {};
    case 'write-structured-field':
      return writeStructuredField(record, {
        retry: printer.retry,
        describe: () => ({
          codePage: printer.codePage,
          period: printer.period,
          traits: printer.traits,
          symbols: printer.symbols,
          blackRibbon: printer.traits.colours.length === 0,
          usable: { rows: DIMENSION['print-lines'].value, columns: DIMENSION['print-positions'].value },
          bufferSize: PRINTER_BUFFER.rows * PRINTER_BUFFER.columns,
          sizes: { default: PRINTER_BUFFER, alternate: PRINTER_BUFFER },
        }),
        reset: () => printer.erase(),
        writePartition: (command) => execute(printer, command),
      });
    default:
      return { rejection: commandReject(`${toHex(record.subarray(0, 1))} is not a command of a printer`) };
  }
}

/** GA33-1575 p. 2-10: the printout starts once all the data is written. */
function write(printer: Commanded, record: Uint8Array, erase: boolean): Outcome {
  if (record.length < 2) return {};
  const wcc = record[1];
  if (erase) printer.erase();
  const { buffer } = printer;
  if (has(wcc, WCC['reset-mdt'])) for (const field of buffer.fields()) buffer.setModified(field, false);
  const rejection = writeOrders(buffer, record, buffer.cursor, EXTENDED_RULES);
  if (!rejection && has(wcc, WCC.print)) printer.startPrint(wcc);
  return { rejection };
}
