// A web terminal that is built unlike the console: the emulator is in the server, and the page has a connect form,
// draws late, and trims its rows. Some words from the host make it misbehave.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { WebSocketServer } from 'ws';
import { Display } from '../dist/src/devices/3270/display/display.js';
import { Tn3270Terminal } from '../dist/src/net/tn3270/terminal.js';

const [port, chromiumPidFile] = process.argv.slice(2);

const PAGE = `<!doctype html><meta charset="utf-8">
<input id="port"><select id="model"><option>2<option>4</select><button id="go">Go</button><button id="clear">Clear</button>
<div id="rows" tabindex="0"></div><p id="at"></p><p id="wait">X</p>
<script>
  let socket, drawn;
  go.onclick = () => {
    socket = new WebSocket('ws://' + location.host + '/?port=' + port.value + '&model=' + model.value);
    socket.onmessage = ({ data }) => setTimeout(draw, 20, JSON.parse(data));
  };
  clear.onclick = () => socket.send('Clear');
  rows.onkeydown = (event) => socket.send(event.key);
  function draw(state) {
    while (state.rows[0].startsWith('HANG'));
    const line = (row) => Object.assign(document.createElement('div'), { textContent: row.trimEnd().replaceAll(' ', '\\u00A0') });
    rows.replaceChildren(...state.rows.map(line));
    at.textContent = 'Address ' + state.address;
    wait.hidden = !state.locked;
    drawn = state;
  }
</script>`;

const server = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(PAGE));
new WebSocketServer({ server }).on('connection', (page, request) => {
  const asked = new URL(request.url, 'http://127.0.0.1').searchParams;
  const display = new Display({ model: `3278-${asked.get('model')}` });
  const terminal = new Tn3270Terminal(display, connect({ host: '127.0.0.1', port: asked.get('port'), noDelay: true }));
  const counts = { taken: 0, given: 0, keys: 0 };
  let crashed = false;
  const show = () => {
    const { rows } = display.image();
    if (rows[0].startsWith('CRASH') && !crashed) {
      crashed = process.kill(Number(readFileSync(chromiumPidFile, 'utf8')), 'SIGKILL');
      // The server follows, just as the next scenario begins.
      terminal.on('close', () => process.exit(1));
    }
    page.send(JSON.stringify({ ...counts, rows, address: display.buffer.cursor, locked: terminal.locked }));
  };
  terminal.on('record', (from) => counts[from === 'host' ? 'taken' : 'given']++).on('change', show);
  page.on('error', () => {});
  page.on('message', (data) => {
    const key = String(data);
    if (key.length === 1) terminal.type(key);
    else terminal.press(key.toLowerCase());
    counts.keys++;
    show();
  });
});
server.listen(Number(port), '127.0.0.1');
