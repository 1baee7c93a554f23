import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { describeWith } from './support.js';
import { inProcess } from './terminal-support.js';

const PLAIN_OPENING = 'FFFD18FFFA1801FFF0FFFD19FFFB19FFFD00FFFB00';

/** Node cannot send urgent data, so this host is in Python. It prints its port, then sends a Synch before each record. */
const URGENT_HOST = `
import socket, sys
server = socket.create_server(('127.0.0.1', 0))
print(server.getsockname()[1], flush=True)
line = server.accept()[0]
line.sendall(bytes.fromhex(sys.argv[1]))
for record in sys.argv[2:]:
    line.sendall(b'\\xff\\xf2', socket.MSG_OOB)
    line.sendall(bytes.fromhex(record + 'FFEF FFFD06'))
    while not line.recv(999).endswith(b'\\xff\\xfc\\x06'): pass
`;

describeWith('python3', 'a Synch with real urgent data', () => {
  const records = ['F5C2C113', 'F1C2C213', '01C2C313', 'F300084000F1C2C413', 'FFF1F1C2C5'];
  it.each([
    ['TN3270', PLAIN_OPENING, records],
    ['TN3270E', 'FFFD28FFFA280304FFF0', records.map((each) => each.replace(/^(FFF1)?/, (nop) => `${nop}0000000000`))],
  ])('costs no record in %s', async (_, opening, sent) => {
    const host = spawn('python3', ['-c', URGENT_HOST, opening, ...sent]);
    onTestFinished(() => void host.kill());
    const [port] = await once(host.stdout, 'data');
    const { ask } = inProcess([]);
    expect(await ask(`Connect(127.0.0.1:${Number(port)}) Wait(20,Disconnect) Ascii(0,0,6)`)).toBe('ABCDE ');
  });
});
