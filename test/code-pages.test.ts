import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import {
  APL_SET,
  CODE_PAGE_NAMES,
  codePage,
  findCodePage,
  type CodePageName,
} from '../src/devices/shared/code-page.js';
import { toHex } from '../src/devices/shared/hex.js';
import { describeWith } from './support.js';

const CODES = Array.from({ length: 0xff - 0x40 }, (_, index) => 0x40 + index);
const LINE_FEED = 0x25;

/** The graphic that a converter gives each of CODES. It must leave out a code that it lacks, and gives '' for that. */
function converted(program: string, ...args: string[]): string[] {
  const input = Uint8Array.from(CODES.flatMap((code) => [code, LINE_FEED]));
  const { stdout } = spawnSync(program, [...args, '-t', 'UTF-8'], { input, encoding: 'utf8' });
  return stdout.split('\n').slice(0, -1);
}

/** The codes at which a page has another graphic than `graphics`. */
function differences(name: CodePageName, graphics: string[]): string {
  expect(graphics).toHaveLength(CODES.length);
  return toHex(
    CODES.filter((code, at) => (codePage(name).character(code) ?? '') !== graphics[at]),
    ' ',
  );
}

const NUMBERED = CODE_PAGE_NAMES.filter((name) => /^\d/.test(name));
/** glibc swaps two letters in 278 and in 871, though not in their euro forms. It has nothing at the other two. */
const NOT_AS_GLIBC: Record<string, string> = { 278: '71 E0', 424: '8F', 871: '4A C0', 875: '6A' };
/** Symbols on which ICU and glibc disagree. These follow glibc, as s3270 does in all but 285. */
const NOT_AS_ICU: Record<string, string> = { 285: 'A1', 424: '78 B3 BC', 870: 'B0', 875: '74 DD', 1026: '9A 9D BC' };
/** ICU lacks 275 and 880. Its 290 is the later page, with lower case and half-width katakana. */
const NOT_IN_ICU = ['275', '290', '880'];

describeWith('uconv', 'the code pages, against ICU', () => {
  it.each(NUMBERED.filter((name) => !NOT_IN_ICU.includes(name)))('%s has the same graphics', (name) => {
    const graphics = converted('uconv', '--from-callback', 'skip', '-f', `ibm-${Number(name)}`);
    expect(differences(name, graphics)).toBe(NOT_AS_ICU[name] ?? '');
  });
});

describeWith('iconv', 'the code pages, against iconv', () => {
  it.each(NUMBERED)('%s has the same graphics', (name) => {
    expect(differences(name, converted('iconv', '-c', '-f', `IBM${name}`))).toBe(NOT_AS_GLIBC[name] ?? '');
  });
});

describeWith('s3270', 'the code pages, against s3270', () => {
  const list = (): string => /^SBCS.*\n(.*)/m.exec(spawnSync('s3270', ['-v'], { encoding: 'utf8' }).stderr)?.[1] ?? '';

  it('has each single-byte page, under every name and with the same CGCSGID', () => {
    const names = list().match(/[\w-]+/g) ?? [];
    expect(names.length).toBeGreaterThan(60);
    const input = names.map((name) => `Set(codePage,${name}) Query(CodePage)\n`).join('');
    const { stdout } = spawnSync('s3270', { input, encoding: 'utf8' });
    const ours = names.map((name) => {
      const page = codePage(findCodePage(name.toUpperCase()) ?? expect.fail(`There is no ${name}.`));
      return `${page.name} sbcs gcsgid ${page.characterSet} cpgid ${page.number}`;
    });
    expect(ours).toEqual(Array.from(stdout.matchAll(/^data: (?:cp)?(.*)/gm), ([, answer]) => answer));
  });
});

it.each(CODE_PAGE_NAMES)('%s types each graphic that it shows', (name) => {
  const page = codePage(name);
  const graphics = CODES.flatMap((code) => page.character(code) ?? []);
  expect(graphics.map((each) => page.character(page.code(each) ?? 0))).toEqual(graphics);
});

it('types the usual code of a Thai tone mark, which page 1160 has twice', () => {
  expect(toHex([...'\u0E48\u0E49\u0E4A\u0E4B'].map((mark) => codePage('1160').code(mark) ?? 0))).toBe('EDEEEFFA');
});

it('differs from its euro form in the euro sign alone', () => {
  const pairs = ['037', '273', '277', '278', '280', '284', '297', '500', '871'] as const;
  const euros = ['1140', '1141', '1142', '1143', '1144', '1145', '1147', '1148', '1149'] as const;
  const changes = pairs.map((name, at) =>
    CODES.map((code) => codePage(euros[at]).character(code)).filter(
      (each, index) => each !== codePage(name).character(CODES[index]),
    ),
  );
  expect(changes).toEqual(pairs.map(() => ['€']));
});

it('has the raised and lowered signs of the APL set', () => {
  const codes = [0x81, 0x82, 0xa4, 0xc1, 0xc2, 0xd2, 0xe2, 0xe3];
  expect(codes.map((code) => APL_SET.character(code)).join('')).toBe(
    '\u2551\u2550\u2099\u207D\u207A\u207B\u2082\u2083',
  );
});

it('finds a code page by its usual spellings', () => {
  expect(['37', 'cp037', 'IBM-1047', 'bracket', '38', ''].map(findCodePage)).toEqual([
    '037',
    '037',
    '1047',
    'bracket',
    undefined,
    undefined,
  ]);
});
