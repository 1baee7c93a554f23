// The reference emulator, on a socket. Each of the keys below makes it go wrong in a way of its own.
import { Buffer } from 'node:buffer';
import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { Display } from '../../dist/src/devices/3270/display/display.js';
import { Tn3270Terminal } from '../../dist/src/net/tn3270/terminal.js';

let socket, terminal;

function flood(stream, hex) {
  const chunk = Buffer.alloc(60_000, hex, 'hex');
  const more = (error) => error || stream.write(chunk, more);
  more();
}

const never = () => new Promise(() => {});
const MISCHIEF = {
  pf1: () => flood(socket.removeAllListeners('data'), '6CFFEF'),
  pf2: () => flood(socket.removeAllListeners('data'), 'C1'),
  pf3: () => void socket.pause(),
  pf4: () => void socket.destroy(),
  pf5: () => never(flood(process.stdout, '0A')),
  pf6: () => never(flood(process.stderr, '41')),
  pf7: () => process.exit(3),
};
const OPERATIONS = {
  hello: () => ({
    protocol: 1,
    name: 'wayward',
    version: '1',
    capabilities: ['display', 'keyboard'],
    connects: ['display'],
  }),
  open: ({ setup, host }) => {
    socket = connect({ host: host.address, port: host.port, noDelay: true }).on('error', () => {});
    terminal = new Tn3270Terminal(new Display(setup), socket);
  },
  close: () => void socket.destroy(),
  'screen.read': () => terminal.display.image(),
  'keyboard.press': ({ keys }) => MISCHIEF[keys[0]](),
  'keyboard.locked': () => terminal.locked,
};

// A child that shares its pipes, and would outlive it.
appendFileSync('pids', `${process.pid} ${spawn('sleep', ['600'], { stdio: 'inherit' }).pid}\n`);
for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, args } = JSON.parse(line);
  console.log(JSON.stringify({ id, result: (await OPERATIONS[op](args)) ?? null }));
}
