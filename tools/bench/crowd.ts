import { once } from 'node:events';
import { connect } from 'node:net';
import { Display } from '../../src/index.js';
import { LOOPBACK } from '../../src/net/listener.js';
import { Tn3270Terminal } from '../../src/net/tn3270/terminal.js';
import { GREENBAR, milliseconds, NodeProcess, seconds, type Row } from './measure.js';

const TERMINALS = 1000;
const TRANSACTIONS = 100;
const MOST_MB = 400;

/** False if the host hung up instead of unlocking the keyboard. */
async function answered(terminal: Tn3270Terminal): Promise<boolean> {
  while (terminal.waiting && terminal.mode !== 'closed') await once(terminal, 'change');
  return terminal.mode !== 'closed';
}

/** Takes turns at two keys that the sign-on panel answers differently, and counts the right answers. */
async function transact(terminal: Tn3270Terminal): Promise<number> {
  let right = 0;
  for (let turn = 0; turn < TRANSACTIONS; turn++) {
    const [key, message] =
      turn % 2 ? (['pf5', 'THAT KEY DOES NOTHING'] as const) : (['enter', 'ENTER YOUR NAME'] as const);
    terminal.press(key);
    if ((await answered(terminal)) && terminal.display.image().rows[22].includes(message)) right++;
  }
  return right;
}

export async function crowd(): Promise<Row[]> {
  const host = new NodeProcess(GREENBAR, 'sample-host', '--port', '0');
  const port = await host.port();
  const terminals = Array.from(
    { length: TERMINALS },
    () => new Tn3270Terminal(new Display({ model: '3279-2' }), connect({ port, host: LOOPBACK, noDelay: true })),
  );
  await Promise.all(terminals.map(answered));
  let lost = TERMINALS * TRANSACTIONS;
  const time = await milliseconds(async () => {
    for (const right of await Promise.all(terminals.map(transact))) lost -= right;
  });
  const ours = Math.round(process.resourceUsage().maxRSS / 1024);
  for (const terminal of terminals) terminal.close();
  host.child.kill('SIGINT');
  const theirs = await host.finish();
  return [
    {
      work: '1,000 terminals at once on the sample host, 100 transactions each',
      measured: `${lost} lost, in ${seconds(time)}; host ${theirs} MB, terminals ${ours} MB`,
      against: '',
      goal: `none lost, under ${MOST_MB} MB`,
      met: lost === 0 && ours + theirs < MOST_MB,
    },
  ];
}
