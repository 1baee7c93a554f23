// An adapter whose emulator, the reference one, reaches the harness over a socket.
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { Display } from '../dist/src/devices/3270/display/display.js';
import { Tn3270Terminal } from '../dist/src/net/tn3270/terminal.js';

let socket, terminal;
const OPERATIONS = {
  hello: () => ({
    protocol: 1,
    name: 'connecting',
    version: '1',
    capabilities: ['display', 'keyboard', 'telnet'],
    connects: ['display', 'telnet'],
  }),
  open: ({ setup, host }) => {
    socket = connect({ host: host.address, port: host.port, noDelay: true }).on('error', () => {});
    terminal = new Tn3270Terminal(new Display(setup.display ?? setup), socket);
  },
  close: () => void socket.destroy(),
  'screen.read': () => terminal.display.image(),
  'keyboard.type': ({ text }) => [...text].forEach((character) => terminal.type(character)),
  'keyboard.press': ({ keys }) => keys.forEach((key) => terminal.press(key)),
  'keyboard.locked': () => terminal.locked,
};

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, args } = JSON.parse(line);
  const reply = OPERATIONS[op] ? { result: OPERATIONS[op](args) ?? null } : { error: { kind: 'unsupported' } };
  console.log(JSON.stringify({ id, ...reply }));
}
