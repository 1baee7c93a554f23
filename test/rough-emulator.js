// node rough-emulator.js HOST PORT RECORD...: the reference terminal, which exits when it is sent one of those records.
import { Buffer } from 'node:buffer';
import { connect } from 'node:net';
import { Display } from '../dist/src/devices/3270/display/display.js';
import { Tn3270Terminal } from '../dist/src/net/tn3270/terminal.js';

const [host, port, ...fatal] = process.argv.slice(2);
const display = new Display({ model: '3278-2' });
const execute = display.execute.bind(display);
display.execute = (record, ...rest) => {
  if (fatal.includes(Buffer.from(record).toString('hex').toUpperCase())) process.exit(3);
  return execute(record, ...rest);
};
new Tn3270Terminal(display, connect({ host, port: Number(port), noDelay: true }));
