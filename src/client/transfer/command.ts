import { InputError } from '../../base/input-error.js';
import { NULL_CELL } from '../../devices/3270/display/buffer.js';
import type { Display } from '../../devices/3270/display/display.js';
import { codePage } from '../../devices/shared/code-page.js';
import type { TransferRequest } from './options.js';

const PROGRAM = 'IND$FILE';

/** What follows the program's name. The manual gives no syntax, so this is what s3270 types, to the last blank. */
export function operandsOf(request: TransferRequest): string {
  const { direction, hostFile, host = 'tso', mode, cr, exist } = request;
  const text = mode !== 'binary';
  const cics = host === 'cics';
  const options = [
    text ? 'ASCII' : cics ? 'BINARY' : '',
    ...(text && cr !== 'keep' ? ['CRLF'] : cics ? ['NOCRLF'] : []),
    ...(direction === 'send' && exist === 'append' ? ['APPEND'] : []),
    ...newFileOptions(request),
  ];
  return `${direction === 'send' ? 'PUT' : 'GET'} ${hostFile} ${host === 'tso' ? '' : '('}${options.join(' ')}`;
}

function newFileOptions(request: TransferRequest): string[] {
  const { host, recfm = 'default', lrecl, blksize, allocation = 'default', avblock } = request;
  const option = (name: string, value?: string | number): string[] =>
    value ? [host === 'vm' ? `${name} ${value}` : `${name}(${value})`] : [];
  const format = [option('RECFM', recfm[0].toUpperCase()), option('LRECL', lrecl), option('BLKSIZE', blksize)];
  const space = [
    option('SPACE', [request.primarySpace, request.secondarySpace].filter(Boolean).join()),
    allocation === 'avblock' ? option('AVBLOCK', avblock) : [allocation.toUpperCase()],
  ];
  return [...(recfm === 'default' ? [] : format), ...(allocation === 'default' ? [] : space)].flat();
}

/** Checks that the command can be typed, and gives a function that puts it in place of the input field at the cursor. */
export function prepareCommand(display: Display, request: TransferRequest): () => void {
  const { buffer, keyboard } = display;
  if (keyboard.inhibits.shown) throw new InputError('The keyboard is locked, so the command cannot be typed.');
  // The program's name has the same codes in every country, whatever character stands for $ there.
  const codes = [
    ...Array.from(PROGRAM, (character) => codePage().code(character) as number),
    ...Array.from(` ${operandsOf(request)}`, (character) => {
      const code = display.codePage.code(character);
      if (code !== undefined) return code;
      throw new InputError(
        `HostFile has ${JSON.stringify(character)}, which code page ${display.codePage.name} lacks.`,
      );
    }),
  ];
  const start = startOfInput(display);
  const positions = buffer.isInput(start) ? buffer.restOfField(start) : [];
  if (positions.length < codes.length) {
    const found = positions.length > 0 ? `the input field has ${positions.length}` : 'the screen has no input field';
    throw new InputError(`The command needs ${codes.length} positions, and ${found}. Go to the host's command prompt.`);
  }
  return () => {
    positions.forEach((address, index) => (buffer.cells[address] = codes[index] ?? NULL_CELL));
    buffer.setModified(start, true);
    buffer.cursor = buffer.step(start, codes.length);
  };
}

/** Of the field that has the cursor, or else of the next. With no fields, the cursor itself. */
function startOfInput({ buffer }: Display): number {
  const { cursor } = buffer;
  const field = buffer.fieldOf(cursor);
  if (field === undefined) return cursor;
  return buffer.isInput(cursor) ? buffer.step(field) : buffer.tabStop(cursor);
}
