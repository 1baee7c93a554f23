import assert from 'node:assert';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GREENBAR, NodeProcess, SCRATCH, seconds, type Row } from './measure.js';

const CARDS = 100_000;
const CARD = `${'A CARD OF EIGHTY COLUMNS '.padEnd(80, 'X')}\r\n`;

/** From one station to another, on the full wire. */
async function transfer(cards: number): Promise<{ time: number; peak: number }> {
  writeFileSync(join(SCRATCH, 'deck.txt'), CARD.repeat(cards));
  writeFileSync(join(SCRATCH, 'job.cmd'), 'deck.txt\nTERM\nDISC\n');
  rmSync(join(SCRATCH, 'PRINT.TXT'), { force: true });
  const station = (...args: string[]): NodeProcess =>
    new NodeProcess(GREENBAR, 'rje', '--type', '3780', '--wire', 'line', '--dir', '.', ...args);
  const receiver = station('--listen', '127.0.0.1:0');
  const address = `127.0.0.1:${await receiver.port()}`;
  const started = performance.now();
  const peaks = await Promise.all([station('--connect', address, '--commands', 'job.cmd').finish(), receiver.finish()]);
  const time = performance.now() - started;
  // A received file ends in SUB.
  assert.equal(statSync(join(SCRATCH, 'PRINT.TXT')).size, CARD.length * cards + 1);
  return { time, peak: Math.max(...peaks) };
}

export async function cards(): Promise<Row[]> {
  const usual = await transfer(CARDS);
  const tenfold = await transfer(CARDS * 10);
  return [
    {
      work: 'Ten times the cards, from one `greenbar rje` to another',
      measured: `${seconds(tenfold.time)}, ${tenfold.peak} MB: ${(tenfold.time / usual.time).toFixed(1)} times`,
      against: `100,000 cards, ${seconds(usual.time)}, ${usual.peak} MB`,
      goal: 'at most 12 times, in flat memory',
      met: tenfold.time <= usual.time * 12 && tenfold.peak <= usual.peak * 1.5,
    },
  ];
}
