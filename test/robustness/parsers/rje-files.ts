import fc from 'fast-check';
import { Failure } from '../../../src/devices/rje/bsc/failure.js';
import { readCommandFile } from '../../../src/devices/rje/station/command-file.js';
import { readConfiguration } from '../../../src/devices/rje/station/configuration.js';
import type { DisketteFile } from '../../../src/devices/rje/station/diskette.js';
import { textRecords } from '../../../src/devices/rje/station/records.js';
import { check, checkSame, resultOr } from '../checks.js';
import { cut, cuts, textOf } from '../generators.js';

function fileOf(pieces: string[]): DisketteFile {
  return { name: 'F', size: () => pieces.length, text: () => pieces, bytes: () => [], write: () => {} };
}

const ENDS = ['\r\n', '\r\n', '\n', '\r', '\x1A', ' '];
const STANDARD = readConfiguration(fileOf([]));
const DISKETTE = { file: (name: string) => ({ ...fileOf([]), name }) };

function deck(pieces: string[]): string {
  const records = [...textRecords('F', pieces, STANDARD)];
  for (const record of records) check(record.length <= 80, 'a record fits a card');
  return records.map((record) => `${record.map((code) => STANDARD.characters.decode(code)).join('')}\r\n`).join('');
}

function commands(pieces: string[]): string {
  const option = (transparent?: boolean): string => (transparent === undefined ? '' : transparent ? '/T' : '/NT');
  return readCommandFile(fileOf(pieces), DISKETTE)
    .map((command) => (typeof command === 'string' ? command : command.file.name + option(command.transparent)))
    .join('\r\n');
}

/** Only the parameters that the generator names are written back. */
function configuration(pieces: string[]): string {
  const { printDevice, printSize, compression, conversions } = readConfiguration(fileOf(pieces));
  return `PRINT-DEV=${printDevice.name}${printDevice.continuous ? '/C' : ''}\nPRINT-SIZE=${printSize}
    COMPRESSION=${compression ? 'ON' : 'OFF'}\nCONVERSION=\n${conversions.join('\n')}`;
}

const PARAMETERS = [
  'PRINT-DEV=',
  'PRINT-SIZE=',
  'COMPRESSION=',
  'CONVERSION=',
  'TRANSMIT-ID=',
  'LANGUAGE=',
  'CS=',
  '#',
];
const kind = (weight: number, rewrite: typeof deck, texts: fc.Arbitrary<string>) => ({
  weight,
  arbitrary: texts.map((text) => ({ rewrite, text })),
});
const file = fc.oneof(
  kind(
    9,
    deck,
    textOf(['', '', '', '', '', '', '', 'A'.repeat(79)], [...ENDS, '\f', '\t', 'A', 'b1', '/*', '\uFFFD'], 6),
  ),
  kind(
    9,
    commands,
    textOf(['', 'JOB\n', 'TERM\n'], [...ENDS, 'JOB', 'B:', '/T', '/nt', '.', 'TERM\n', 'disc\n', 'EXIT'], 5),
  ),
  // Each of these builds a character set, at the cost of twenty decks.
  kind(1, configuration, textOf(PARAMETERS, [...ENDS, ...PARAMETERS, 'ON', '1', '80', '65,193', 'AB', '/C', ','], 4)),
);

/** Each kind of file is read, and written out again from what was read. */
export const rjeFiles = fc.property(file, cuts, ({ rewrite, text }, bits) => {
  const whole = resultOr(Failure, () => rewrite(text ? [text] : []));
  checkSame([String(resultOr(Failure, () => rewrite(cut(text, bits))))], [String(whole)], 'cuts change nothing');
  if (whole instanceof Failure) check(whole.message.startsWith('F:'), 'the error names the file and line');
  else checkSame([rewrite([whole])], [whole], 'what was read is written back');
});
