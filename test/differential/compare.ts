// Plays a plan on a terminal, and writes the first difference between two terminals as a scenario.
import { AID } from '../../src/devices/3270/datastream/codes.js';
import { MODEL, sizesOf } from '../../src/devices/3270/datastream/models.js';
import type { Keystroke } from '../../src/devices/3270/display/keyboard.js';
import { KEY } from '../../src/devices/3270/display/keyboard.js';
import { Dialect3270 } from '../../src/devices/3270/notation/dialect.js';
import { codePage } from '../../src/devices/shared/code-page.js';
import { toHex } from '../../src/devices/shared/hex.js';
import { writeDisplay } from '../../src/gherkin/display-steps.js';
import { featureText, quoted, ScenarioWriter } from '../../src/gherkin/writer.js';
import type { DisplaySetup } from '../../src/targets/families/display.js';
import type { Turn } from './plan.js';
import type { Status, Terminal } from './terminals.js';

/** What was done to a terminal, or seen of it. `check` is the text of a Then step. */
export type Event = { sent: Uint8Array } | { stroke: Keystroke } | { received: Uint8Array } | { check: string };

const checksOf = ({ cursor, locked }: Status): Event[] => [
  { check: `the cursor is at row ${cursor.row} column ${cursor.column}` },
  { check: `the keyboard is ${locked ? 'locked' : 'unlocked'}` },
];

export async function play(turns: Turn[], terminal: Terminal): Promise<Event[]> {
  const events: Event[] = [];
  for (const { records, strokes } of turns) {
    const replies = await terminal.exchange(records);
    events.push(...records.map((sent) => ({ sent })), ...replies.map((received) => ({ received })));
    events.push({ check: 'the host receives nothing' });
    const statuses = strokes.length > 0 ? await terminal.strike(strokes) : [];
    events.push(...strokes.flatMap((stroke, index) => [{ stroke }, ...checksOf(statuses[index])]));
  }
  const { rows, ...status } = await terminal.finish();
  events.push({ check: `the screen has ${rows.length} rows and ${rows[0].length} columns` }, ...checksOf(status));
  return [...events, ...rows.map((row, index) => ({ check: `row ${index + 1} is ${quoted(withoutEndBlanks(row))}` }))];
}

function withoutEndBlanks(row: string): string {
  let end = row.length;
  while (row[end - 1] === ' ') end--;
  return row.slice(0, end);
}

function alike(one: Event, other: Event): boolean {
  if ('check' in one) return 'check' in other && one.check === other.check;
  return !('received' in one) || ('received' in other && Buffer.compare(one.received, other.received) === 0);
}

/** A feature that the core passes and s3270 fails. Undefined if they agree. */
export function featureOf(setup: DisplaySetup, core: Event[], s3270: Event[]): string | undefined {
  const first = core.findIndex((event, index) => !alike(event, s3270[index]));
  if (first < 0) return undefined;
  const dialect = new Dialect3270(sizesOf(MODEL[setup.model], setup.oversize), codePage());
  const steps = core.slice(0, first + 1).filter((event, index) => index === first || !('check' in event));
  const writer = new ScenarioWriter('The terminal does what the core does');
  writeDisplay(writer, setup);
  for (const event of steps) writer.step(...stepOf(event, dialect));
  writer.comment(`s3270: ${stepOf(s3270[first], dialect).join(' ')}`);
  return featureText('A difference between the core and s3270', [writer]);
}

function stepOf(event: Event, dialect: Dialect3270): ['When' | 'Then', string] {
  if ('check' in event) return ['Then', event.check];
  if ('sent' in event) return ['When', `the host sends ${quoted(dialect.outbound(event.sent))}`];
  if ('received' in event) {
    const hex = `${toHex(event.received, ' ')} `;
    const counted = hex.replace(/(\w\w) (?:\1 ){3,}/g, (run, byte) => `${byte}*${run.length / 3} `);
    return ['Then', `the host receives "${counted.trim()}"`];
  }
  if ('character' in event.stroke) return ['When', `the operator types ${quoted(event.stroke.character)}`];
  // The notation follows the size of the screen, which CLEAR changes.
  if (event.stroke.key === 'clear') dialect.inbound(Uint8Array.of(AID.clear.code));
  return ['When', `the operator presses ${KEY[event.stroke.key].label}`];
}
