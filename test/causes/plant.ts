// A small part of `npm run causes`, printed as JSON. Cucumber must import the source, so it runs under tsx.
import { EXAMPLE_FAULTS } from '../../tools/causes/example-faults.js';
import { Bench } from '../../tools/causes/measure.js';
import type { Planted } from '../../tools/causes/planted.js';

const example = (...names: string[]): Planted[] => EXAMPLE_FAULTS.filter(({ name }) => names.includes(name));
const reference = (file: string, good: string, bad: string, ...folders: string[]): Planted[] => [
  { name: good, file: `src/${file}`, good, bad, folders, breaks: [] },
];

const CASES: Record<string, Planted[]> = {
  startField: example('SF does not advance'),
  three: example('IC goes one too far', 'EAU puts the cursor at 0', 'RA fills its stop address'),
  functions: reference(
    'net/tn3270/terminal-connection.ts',
    'this.write(answer);',
    '',
    'telnet/tn3270e-messages.feature',
  ),
  nulls: reference(
    'devices/3270/display/reads.ts',
    'else inbound.character(buffer.cells[at]);',
    'else if (isNull(buffer.cells[at])) inbound.bytes.push(0); else inbound.character(buffer.cells[at]);',
    'extended',
  ),
};

const bench = new Bench();
const findings: Record<string, unknown> = {};
for (const [name, faults] of Object.entries(CASES)) {
  const { causes, charged, failing } = await bench.measure(faults);
  findings[name] = { causes: causes.map(({ requirement }) => requirement), charged, failing: failing.length };
}
console.log(JSON.stringify(findings));
