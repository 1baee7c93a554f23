import { expect, test } from 'vitest';
import { fromHex, toHex } from '../src/devices/shared/hex.js';
import { freePort, startHercules, type Step } from './hercules.js';
import { describeWith, Sandbox } from './support.js';

const device = 0x40;
const [WRITE, READ, ENABLE, DISABLE] = [0x01, 0x02, 0x27, 0x2f];
const [ENQ, EOT, ACK0, ACK1] = ['2D', '37', '1070', '1061'];
const write = (...parts: string[]): Step => ({
  device,
  ccws: parts.map((hex) => ({ command: WRITE, data: fromHex(hex.replaceAll(' ', '')) })),
});
const read = (): Step => ({ device, ccws: [{ command: READ, data: new Uint8Array(600) }] });
const card = (hex: string) => hex.padEnd(160, '40');

/** Runs the station against the steps, and gives what each read brought. */
async function exchange(box: Sandbox, args: string[], steps: Step[]) {
  const port = await freePort();
  const all = [{ device, ccws: [{ command: ENABLE }] }, ...steps, { device, ccws: [{ command: DISABLE }] }];
  const hercules = await startHercules([`0040 2703 lnctl=BSC dial=IN lhost=127.0.0.1 lport=${port}`], all);
  await hercules.logged(/Listening on port/);
  const start = () => box.greenbar('rje', '--connect', `127.0.0.1:${port}`, '--dir', '.', ...args);
  let run = await start();
  // Hercules hangs up on a caller until the deck has reached its Enable, and does not log when that is.
  for (let tries = 0; tries < 10 && /Connected.\nThe line dropped/.test(run.stderr); tries++) run = await start();
  const results = await hercules.results();
  const reads = results.filter((_, index) => all[index].ccws?.[0].command === READ);
  return { ...run, reads: reads.map(({ data }) => toHex(data)) };
}

describeWith('hercules', 'the 2703 line of Hercules', () => {
  test('a 3780 signs on, sends a deck, and receives a listing and a card', async () => {
    const box = new Sandbox();
    box.write('S3780.TXT', 'ON\r\n\x1A');
    box.write('job.jcl', '//A\n//B\n');
    const take = () => [read(), write(ACK0), read(), write(ACK1), read()];
    const give = [write(ENQ), read(), write('02 27E2 C1 1D43 C2 1E C3 1E 26'), read(), write('02 12 C4 1E 03'), read()];
    const steps = [...take(), ...take(), ...give, write(EOT)];
    const { status, stderr, reads } = await exchange(box, ['--type', '3780', '--send', 'job.jcl'], steps);
    const [signon, deck] = [`02${card('D6D5')}1E03`, `02${card('6161C1')}1E${card('6161C2')}1E03`];
    expect(reads, stderr).toEqual([ENQ, signon, EOT, ENQ, deck, EOT, ACK0, ACK1, ACK0]);
    expect(box.read('PRINT.TXT')).toBe('A   B\r\n\nC\r\n\x1A');
    expect(box.read('PUNCH.TXT')).toBe('D\r\n\x1A');
    expect(status).toBe(0);
  });

  test('a 2780 sends and receives transparent data', async () => {
    const box = new Sandbox();
    box.write('deck.bin', fromHex('10033237'));
    const take = [read(), write(ACK0), read(), write(ACK1), read(), write(ACK1), read()];
    const steps = [...take, write(ENQ), read(), write('1002 41 10 03 42', '1003'), read(), write(EOT)];
    const { status, stderr, reads } = await exchange(box, ['--type', '2780', '--send', 'deck.bin/T'], steps);
    // Hercules takes the doubled DLE out.
    expect(reads, stderr).toEqual([ENQ, '1002100332371003', ENQ, EOT, ACK0, ACK1]);
    expect(box.read('PRINT.TXT')).toBe('A\x10\x03B'.padEnd(128, '\0'));
    expect(status).toBe(0);
  });
});
