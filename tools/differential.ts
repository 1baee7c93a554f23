// `npm run differential [-- --cases N --seed N]`: plays random cases on the core and on s3270 until they differ.
import { parseArgs } from 'node:util';
import { search } from '../test/differential/search.js';

const { values } = parseArgs({
  options: { cases: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } },
});
if (!/^[1-9]\d*$/.test(values.cases) || !/^\d+$/.test(values.seed)) {
  console.error('--cases takes a whole number above 0, and --seed a whole number.');
  process.exit(2);
}

const { feature, cases, actions, steeredCases, applied } = await search(Number(values.seed), Number(values.cases));
const total = (kept: boolean): number =>
  [...applied].reduce((sum, [rule, times]) => sum + (Boolean(rule.reset) === kept ? times : 0), 0);

// Standard output holds the feature alone, so that it can be saved and run.
for (const [{ name, reset }, times] of [...applied].sort(([, one], [, other]) => other - one)) {
  console.error(`${String(times).padStart(8)}  ${reset ? `Reset ${reset}` : 'took out'} ${name}`);
}
console.error(`Seed ${values.seed}: ${cases} cases of ${actions} actions, in ${Math.round(process.uptime())} s.`);
console.error(`The rules took ${total(false)} actions out of ${steeredCases} cases, and added ${total(true)} Resets.`);
console.error(feature ? 'The last case shows a difference. Shrunk, it is:' : 'No difference.');
if (feature) console.log(feature);
process.exitCode = feature ? 1 : 0;
