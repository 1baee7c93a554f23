// `npm run bench [-- NAME…]`: prints the table of docs/reference/figures.md. It needs s3270, and an idle machine.
import { cpus, totalmem } from 'node:os';
import { cards } from './cards.js';
import { client } from './client.js';
import { crowd } from './crowd.js';
import { frame } from './frame.js';
import { screens } from './screens.js';
import { builtinSuite, s3270Suite } from './suite.js';
import { transfer } from './transfer.js';
import { editLoop } from './edit-loop.js';

// The crowd comes first, since it reads this process's peak memory.
const BENCHMARKS = {
  crowd,
  client,
  screens,
  builtin: builtinSuite,
  s3270: s3270Suite,
  loop: editLoop,
  frame,
  cards,
  transfer,
};

const names = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`);
console.log('| Work | Measured | Against | Goal | Met |\n| --- | --- | --- | --- | --- |');
for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (names.length > 0 && !names.includes(name)) continue;
  for (const { work, measured, against, goal, met } of await benchmark()) {
    console.log(`| ${work} | ${measured} | ${against} | ${goal} | ${met ? 'yes' : 'NO'} |`);
  }
}
