import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { GREENBAR, median, milliseconds, NodeProcess, seconds, type Row } from './measure.js';

const TRANSACTIONS = 3000;
const ROUNDS = 3;
const LEAST_RATIO = 3;
const CLIENTS = 1000;
const EACH = 20;
const MOST_MB = 400;

/** Two keys that the sign-on panel answers differently, so that a stale screen cannot pass for an answer. */
const TURNS = [
  { key: 'Enter', action: 'Enter()', message: 'ENTER YOUR NAME' },
  { key: 'PF5', action: 'PF(5)', message: 'THAT KEY DOES NOTHING' },
];

/** A user's program, on the built package: so many clients, each of which presses a key and checks the answer so often. */
function program(address: string, clients: number, transactions: number): NodeProcess {
  const source = `
    import { connect } from ${JSON.stringify(pathToFileURL(resolve('dist/src/index.js')))};
    const turns = ${JSON.stringify(TURNS)};
    const terminals = await Promise.all(Array.from({ length: ${clients} }, () => connect('${address}', { timeout: 120 })));
    const started = performance.now();
    await Promise.all(terminals.map(async (terminal) => {
      for (let turn = 0; turn < ${transactions}; turn++) {
        await terminal.press(turns[turn % 2].key);
        await terminal.waitFor(turns[turn % 2].message);
      }
    }));
    console.log('took', performance.now() - started);
    await Promise.all(terminals.map((terminal) => terminal.close()));`;
  return new NodeProcess('--input-type=module', '--eval', source);
}

async function ours(address: string, clients: number, transactions: number): Promise<{ ms: number; peak: number }> {
  const run = program(address, clients, transactions);
  const peak = await run.finish();
  return { ms: Number(/took (\S+)/.exec(run.output)?.[1]), peak };
}

/** As its wrappers do it: one action at a time, the key and then the screen. */
async function overPipes(address: string): Promise<number> {
  const child = spawn('s3270', ['-model', '3279-2'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async (action: string): Promise<string> => {
    child.stdin.write(`${action}\n`);
    for (let text = ''; ;) {
      const { value, done } = await lines.next();
      if (done || value === 'error') throw new Error(`s3270 refused ${action}: ${text}`);
      if (value === 'ok') return text;
      text += value;
    }
  };
  try {
    for (const action of ['Set(unlockDelay,false)', `Connect(${address})`, 'Wait(InputField)']) await ask(action);
    return await milliseconds(async () => {
      for (let turn = 0; turn < TRANSACTIONS; turn++) {
        const { action, message } = TURNS[turn % 2];
        await ask(action);
        if (!(await ask('Ascii()')).includes(message)) throw new Error(`s3270 does not show ${message}.`);
      }
    });
  } finally {
    child.kill();
  }
}

export async function client(): Promise<Row[]> {
  const host = new NodeProcess(GREENBAR, 'sample-host', '--port', '0');
  const address = `127.0.0.1:${await host.port()}`;
  const samples: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    samples[0].push((await ours(address, 1, TRANSACTIONS)).ms);
    samples[1].push(await overPipes(address));
  }
  const [mine, theirs] = samples.map((times) => Math.round((TRANSACTIONS * 1000) / median(times)));
  const crowd = await ours(address, CLIENTS, EACH);
  host.child.kill('SIGINT');
  await host.finish();
  return [
    {
      work: '`connect`: press a key and check the answer, on the sample host',
      measured: `${mine.toLocaleString('en')} a second (${(mine / theirs).toFixed(1)} times)`,
      against: `s3270 over its pipes: ${theirs.toLocaleString('en')} a second`,
      goal: `${LEAST_RATIO} times as fast`,
      met: mine >= LEAST_RATIO * theirs,
    },
    {
      work: `\`connect\`: 1,000 clients in one process, ${EACH} transactions each`,
      measured: `${crowd.peak} MB, in ${seconds(crowd.ms)}`,
      against: '',
      goal: `under ${MOST_MB} MB`,
      met: crowd.peak < MOST_MB,
    },
  ];
}
