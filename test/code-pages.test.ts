import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { CODE_PAGE_NAMES, codePage, findCodePage } from '../src/devices/shared/code-page.js';
import { toHex } from '../src/devices/shared/hex.js';
import { describeWith, Sandbox } from './support.js';

const CODES = Array.from({ length: 0xff - 0x40 }, (_, index) => 0x40 + index);
const LINE_FEED = 0x25;

describeWith('iconv', 'the code pages, against iconv', () => {
  it.each(CODE_PAGE_NAMES.filter((name) => /^\d/.test(name)))('%s has the same graphics both ways', (name) => {
    // With -c, a code that has no graphic leaves an empty line.
    const input = Uint8Array.from(CODES.flatMap((code) => [code, LINE_FEED]));
    const { stdout } = spawnSync('iconv', ['-c', '-f', `IBM${name}`, '-t', 'UTF-8'], { input, encoding: 'utf8' });
    const graphics = stdout.split('\n').slice(0, -1);
    expect(CODES.map((code) => codePage(name).character(code) ?? '')).toEqual(graphics);
    expect(graphics.flatMap((each) => codePage(name).code(each) ?? [])).toEqual(CODES.filter((_, at) => graphics[at]));
  });
});

describeWith('s3270', 'the code pages, against s3270', () => {
  it('shows every graphic as s3270 does', async () => {
    const pages = CODE_PAGE_NAMES.filter((name) => !codePage(name).katakana);
    const scenarios = pages.map((name) => {
      // At A1 of page 285, s3270 has a macron where iconv has an overline.
      const text = CODES.map((code) => codePage(name).character(code))
        .join('')
        .replace('‾', '¯');
      return `Scenario: ${name}
        Given a 3278 model 2 display with:
          | code page | ${name} |
        When the host sends "EW WCC() ${toHex(CODES)}"
        Then row 1 column 1 shows "${text.replace('"', '\\"')}"`;
    });
    const sandbox = new Sandbox();
    await sandbox.greenbar(
      'run',
      sandbox.write('pages.feature', ['Feature: Pages', ...scenarios].join('\n')),
      '--target',
      's3270',
    );
    expect(sandbox.results('reports/s3270').totals).toMatchObject({ pass: pages.length, fail: 0 });
  });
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
