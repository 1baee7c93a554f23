import { describe, it, onTestFinished } from 'vitest';
import { startSampleHost } from '../src/apps/sample-host/server.js';
import { expect } from '../src/apps/vitest/index.js';
import { connect, type ConnectOptions } from '../src/client/connect.js';
import { timedHost, type Answer } from './scripted-host.js';

/** For a wait that is meant to run out. */
const SOON = { timeout: 0.05 };

async function open(address: string, options?: ConnectOptions) {
  const terminal = await connect(address, options);
  onTestFinished(() => terminal.close());
  return terminal;
}

async function signedOn(options?: ConnectOptions) {
  const host = await startSampleHost();
  onTestFinished(host.close);
  const terminal = await open(host.address, options);
  const entries = { 'NAME:': 'JOHN SMITH', LOCATION: 'BOSTN', 'SERIAL NUMBER': '963981', PASSWORD: 'GREENBAR' };
  for (const [label, text] of Object.entries(entries)) await terminal.field(label).fill(text);
  await terminal.press('enter');
  return terminal;
}

/** A screen of protected rows. In a row, `[` starts an input field and `]` a protected one. */
function screenOf(...rows: string[]) {
  const orders = (row: string) =>
    `'${row}'`.replaceAll('[', "' SF() '").replaceAll(']', "' SF(protected) '").replaceAll("''", '');
  return `EW WCC(restore) ${rows.map((row, at) => `SBA(${at + 1},1) SF(protected) ${orders(row)}`).join(' ')}`;
}

const showing = async (...rows: string[]) => open((await timedHost(screenOf(...rows))).address);

describe('places', () => {
  it.each([
    ['TOT DUE     $5,358.40', 'TOT DUE', '$5,358.40'],
    ['INVOICE 123456   DATE 11/01/71', 'INVOICE', '123456'],
    ['INVOICE 123456   DATE 11/01/71', 'DATE', '11/01/71'],
    ['RATE . . . : -.50', 'RATE', '-.50'],
    ['RATE....5.00', 'RATE', '5.00'],
    ['TOTAL DUE  7    TOTAL  5', 'TOTAL', '5'],
    ['SUBTOTAL  7    TOTAL 5', 'TOTAL', '5'],
    ['NAME:]JOHN  SMITH      CITY:]NYC', 'NAME:', 'JOHN  SMITH'],
    ['Option ===>[3.4   ]', 'Option', '3.4'],
    ['NOTE:[      ]NEXT', 'NOTE:', ''],
  ])('reads "%s" after %s', async (row, label, value) => {
    expect(await (await showing(row)).value(label)).toBe(value);
  });

  it('says where an ambiguous label is, takes the n-th, and offers what is close', async () => {
    const terminal = await showing('NAME:[    ]', 'NAME:[    ]', '[ ]B000312');
    await expect(terminal.field('NAME:').fill('A', SOON)).rejects.toThrow(
      'more than once: at row 1 column 2 and row 2 column 2',
    );
    await expect(terminal.field('NAME:').nth(3).value(SOON)).rejects.toThrow('only 2 times');
    await expect(terminal.value('NAM:', SOON)).rejects.toThrow(/Did you mean "NAME:"\?[^]*3 \| +B000312/);
    await terminal.field('NAME:').nth(2).fill('B');
    await terminal.fieldBefore('B000312').fill('S');
    expect((await terminal.rows()).slice(0, 3).map((row) => row.trim())).toEqual(['NAME:', 'NAME: B', 'S B000312']);
  });

  it('reads a list whose values are set left, right and between centred headings', async () => {
    const terminal = await showing(
      'ITEM LIST',
      'SEL  ITEM       DESCRIPTION   QTY PRICE',
      '---  ----       -----------   --- -----',
      '[  ] W1     FLAT BRASS RING 1,200  0.05',
      '[  ] N2     NUT                 7 12.00',
      '',
      'PF3 END',
    );
    expect(await terminal.list(['ITEM', 'DESCRIPTION', 'QTY'])).toEqual([
      { ITEM: 'W1', DESCRIPTION: 'FLAT BRASS RING', QTY: '1,200' },
      { ITEM: 'N2', DESCRIPTION: 'NUT', QTY: '7' },
    ]);
    await expect(terminal.under('PRICE', 'N2')).toHaveValue('12.00');
    await expect(terminal).not.toHaveList([{ QTY: '12.00' }]);
    await terminal.locate({ kind: 'field under', label: 'SEL', beside: 'N2' }).fill('X');
    await expect(terminal.at(5, 3, 1)).toHaveValue('X');
  });
});

describe('waiting', () => {
  it('works the slow transaction and the paged list of the sample host', async () => {
    const terminal = await signedOn();
    await terminal.press('PF5');
    await terminal.enter('0028472');
    expect(await terminal.value('BALANCE')).toBe('$5,358.40');
    const { unlockedMs, finishedMs } = (await terminal.lastTransaction())!;
    expect(finishedMs).toBeGreaterThanOrEqual(unlockedMs!);
    await terminal.press('PF9');
    await terminal.press('PF4');
    await terminal.pressUntil('PF8', /^ TOTAL/);
    await expect(terminal).toHaveList([{ PART: 'P1030', ITEM: 'WASHER, ZINC' }]);
    await expect(terminal.pressUntil('PF8', 'NEVER', { timeout: 0.5 })).rejects.toThrow('has stopped changing');
  });

  const page = (number: number) => screenOf(`LIST ${number}`, `ROW A${number}`, `ROW B${number}`);
  const wanted = (number: number) => `W WCC(restore) SBA(9,1) '${number === 3 ? 'TOTAL' : 'MORE'}'`;
  it.each<[string, (number: number) => Answer]>([
    ['says to wait', (n) => ["W WCC(restore) SBA(23,1) 'PLEASE WAIT'", 100, page(n), wanted(n)]],
    ['only unlocks', (n) => ['W WCC(restore)', 100, page(n), wanted(n)]],
    ['erases first', (n) => ['EW WCC(restore)', 100, page(n), wanted(n)]],
    ['ends a page late', (n) => [page(n), 100, wanted(n)]],
  ])('never turns past the page on a host that %s', async (_, answer) => {
    const { address, heard } = await timedHost(page(0), (_, count) => answer(count));
    await (await open(address)).pressUntil('PF8', 'TOTAL');
    expect(heard).toHaveLength(3);
  });

  it('stops when the pages come round again', async () => {
    const terminal = await open((await timedHost(page(0), (_, count) => [page(count % 2)])).address);
    await expect(terminal.pressUntil('PF8', 'TOTAL')).rejects.toThrow('after 2 presses of PF8: it has come back');
  });

  it('does not send Enter without typing that the host has wiped', async () => {
    const form = screenOf('NOTE:[    ]');
    const { address, heard } = await timedHost(form, () => ['W WCC(restore)', 200, `${form} 'AGAIN'`]);
    const terminal = await open(address);
    await terminal.press('Enter');
    await terminal.field('NOTE:').fill('A');
    await expect(terminal).toShow('AGAIN');
    await expect(terminal.press('Enter')).rejects.toThrow('wrote over what was typed at row 1 column 8');
    expect(heard).toHaveLength(1);
  });

  it('waits for the reply to a trigger field before it fills the next', async () => {
    const form =
      "EW WCC(restore) SF(protected) 'A:' 29 02 C0 40 C1 01 SBA(1,9) SF(protected) 'B:' SF() SBA(1,20) SF(protected)";
    const terminal = await open((await timedHost(form, () => [50, 'W WCC(restore)'])).address);
    await terminal.field('A:').fill('1');
    await terminal.field('B:').fill('2');
    expect((await terminal.rows())[0].trim()).toBe('A: 1    B: 2');
  });
});

it('masks secrets in errors, traces and snapshots', async () => {
  const terminal = await signedOn({ trace: true, secrets: ['963981'] });
  await terminal.press('PF3');
  const error = await terminal.waitFor('NEVER 963981', { timeout: 1 }).catch((thrown: Error) => thrown);
  const snapshot = await terminal.snapshot({ mask: [/PAGE \d/, terminal.after('LOCATION:')] });
  const all = [error!.stack, JSON.stringify([error, terminal.trace()]), snapshot].join();
  expect(all).not.toMatch(/GREENBAR|963981|C7D9C5C5D5/);
  expect(error!.message).toContain('SERIAL NUMBER: ******');
  expect(terminal.trace().map(({ text }) => text)).toContain('types "BOSTN" into the field after "LOCATION"');
  expect(snapshot).toMatch(/\?{6} OF 3[^]*LOCATION: \?{5}/);
});

it('has matchers that fail with the screen, with or without .not', async () => {
  const terminal = await showing('READY AT 12:30', 'NAME:[AB  ]');
  await expect(terminal).toMatchScreen(' READY AT ??:??\n NAME: AB');
  await expect(terminal).not.toMatchScreen(' READY AT ??:??');
  await expect(terminal.field('NAME')).not.toHaveCursor();
  await expect(expect(terminal).toShow('DONE', SOON)).rejects.toThrow(/does not show "DONE"[^]*READY/);
  await expect(expect(terminal).not.toShow(/READY/, SOON)).rejects.toThrow('The screen shows /READY/');
  await expect(expect(terminal.field('NAME')).toHaveValue('A', SOON)).rejects.toThrow('is "AB", and should be "A"');
  await expect(expect(terminal.field('CITY')).not.toHaveValue('A', SOON)).rejects.toThrow('No protected field');
});

it('names a wrong argument', async () => {
  await expect(connect('localhost')).rejects.toThrow('HOST:PORT');
  await expect(connect('127.0.0.1:1', { timout: 1 } as ConnectOptions)).rejects.toThrow('Did you mean "timeout"?');
  const terminal = await showing('NAME:[  ]');
  await expect(terminal.press('F3')).rejects.toThrow('Did you mean "PF3"?');
  await expect(terminal.field('NAME').fill(undefined as never)).rejects.toThrow('must be a string, not undefined');
  await expect(terminal.field('NAME').fill('ABC')).rejects.toThrow('has 2 positions');
});
