// Runs many cases of the parsers' properties: npm run fuzz -- [--cases N] [--seed N] [PARSER...]
import { Argument, InvalidArgumentError, program } from 'commander';
import fc from 'fast-check';
import { PROPERTIES, SEED } from '../test/robustness/properties.js';

function count(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 999999999.');
}

program
  .name('npm run fuzz --')
  .addArgument(new Argument('[parsers...]', 'all, unless given').choices(Object.keys(PROPERTIES)))
  .option('--cases <number>', 'how many of each', count, 1_000_000)
  .option('--seed <number>', 'another seed gives other cases', count, SEED)
  .parse();
const { cases, seed } = program.opts<{ cases: number; seed: number }>();

// Many cases end in a parser's own error, and a stack would be most of their cost.
Error.stackTraceLimit = 0;
for (const name of program.args.length > 0 ? program.args : Object.keys(PROPERTIES)) {
  const [started, used] = [performance.now(), process.cpuUsage()];
  const run = fc.check(PROPERTIES[name], { seed, numRuns: cases });
  const { user, system } = process.cpuUsage(used);
  const [elapsed, cpu] = [(performance.now() - started) / 1e3, (user + system) / 1e6].map((time) => time.toFixed(1));
  console.log(
    `${name.padEnd(18)} ${run.numRuns} cases, ${run.failed ? 'FAILED' : 'passed'}, ${elapsed} s (CPU ${cpu} s)`,
  );
  if (!run.failed) continue;
  console.log(`  seed ${seed}, shrunk to ${fc.stringify(run.counterexample)}\n  ${String(run.errorInstance)}`);
  process.exitCode = 1;
}
