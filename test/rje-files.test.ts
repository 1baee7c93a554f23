// What `greenbar rje` does with a user's own files, where the manual's program would lose data.
import { renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FolderDiskette } from '../src/apps/rje/folder-diskette.js';
import { JobRun } from '../src/apps/rje/job-run.js';
import { readConfiguration } from '../src/devices/rje/station/configuration.js';
import { OutputFile } from '../src/devices/rje/station/output-file.js';
import { textRecords } from '../src/devices/rje/station/records.js';
import { Sandbox } from './support.js';

const ignore = (): void => {};

function configured(text: string) {
  const box = new Sandbox();
  box.write('C', text);
  return readConfiguration(new FolderDiskette(box.folder, ignore).file('C'), { anyLineEnds: true });
}

function cards(deck: string, settings = '') {
  const configuration = configured(settings);
  const records = [...textRecords('DECK', [deck], configuration)];
  return records.map((record) => record.map((code) => configuration.characters.decode(code)).join(''));
}

test.each([
  ['ONE\r\n\nTWO\r\n', ['ONE', '', 'TWO']],
  ['ONE\n\r\nTWO\n', ['ONE', '', 'TWO']],
  ['\nONE\r\r\n\nTWO', ['', 'ONE', '', '', 'TWO']],
  ['ONE\r\n\x1A\x1A\x1A', ['ONE']],
  ['ONE\r\n\x1A\r\n', ['ONE']],
])('each line of %j is a card', (deck, expected) => expect(cards(deck)).toEqual(expected));

test('LINE-ENDS=CPM ends a deck at its SUB', () => {
  expect(cards('ONE\r\nT\x1AWO\r\nTHREE\r\n', 'LINE-ENDS=CPM')).toEqual(['ONE', 'T']);
});

test.each([
  ['DECK', 'ONE\r\n\x1ATWO\r\nTHREE\r\n'],
  ['DECK', 'ONE\r\nT\x1AWO\r\nTHREE\r\n'],
  ['DECK', `ONE\n${'\x1A'.repeat(70_000)}\nTWO`],
  ['S3780.TXT', 'ON\r\n\x1AMORE'],
  ['C3780.TXT', 'CS=0\r\n\x1APRINT-DEV=A'],
  ['JOB', 'DECK\r\n\x1ADECK\r\n'],
])('text after a SUB in %s is refused with its line (%#)', (name, content) => {
  const box = new Sandbox();
  for (const [file, text] of Object.entries({ DECK: 'A', JOB: 'DECK', [name]: content })) box.write(file, text);
  const job = { type: '3780', wire: 'line', dir: box.folder, commands: 'JOB' } as const;
  const load = () => new JobRun({ ...job, send: ['DECK'] }, { say: ignore, print: ignore, progress: ignore });
  expect(load).toThrow(`${name}:2: Text follows a SUB`);
});

test('a comment starts at a ; or # that follows a blank', () => {
  const text =
    'PRINT-DEV=OUT.TXT ; listings\nPUNCH-DEV=LIST#1.OUT/C\t# cards\nWAIT-TIME=5 ; slow\nCONVERSION= ; a=b\n65,194 # B';
  expect(configured(text)).toMatchObject({
    printDevice: { name: 'OUT.TXT' },
    punchDevice: { name: 'LIST#1.OUT', continuous: true },
    replyMs: 5000,
    conversions: [[65, 194]],
  });
});

test('a file that is taken away, or that a second station takes over, loses nothing and gets no hole', () => {
  const box = new Sandbox();
  const [first, second] = [0, 1].map(() => new OutputFile(new FolderDiskette(box.folder, ignore).file('P'), false));
  first.append(Buffer.from('one'), false);
  renameSync(box.path('P'), box.path('taken'));
  first.append(Buffer.from('two'), false);
  second.append(Buffer.from('three'), false);
  first.append(Buffer.from('four'), false);
  first.append(Buffer.from('five'), false);
  expect(['taken', 'P.1', 'P.2', 'P'].map((name) => box.read(name)).join('')).toBe(
    'one\x1Atwo\x1Athree\x1Afourfive\x1A',
  );
});
