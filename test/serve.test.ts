import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { findChromium } from '../src/base/chromium.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { encodeText } from '../src/devices/shared/notation/notation.js';
import { Tn3270Host } from '../src/net/tn3270/host.js';
import { describeWith, Sandbox } from './support.js';

let browser: Browser | undefined;
afterAll(() => browser?.close());

async function serve(box: Sandbox, ...args: string[]) {
  const { child, done } = box.start('serve', ...args);
  const [said] = await once(child.stdout, 'data');
  return { url: new URL(/http\S+/.exec(said)![0]), child, done };
}

async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

/** A script error, or a breach of the page's policy, fails the test. */
async function open(url: URL) {
  browser ??= await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage({
    viewport: { width: 1400, height: 1000 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const troubles: string[] = [];
  page
    .on('console', (message) => troubles.push(message.text()))
    .on('pageerror', (error) => troubles.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(url.href);
  return page;
}

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const shows = (page: Page, selector: string, text: string) =>
  page.locator(selector, { hasText: text }).first().waitFor({ state: 'attached' });

async function copy(page: Page, button = 'Copy as scenario') {
  await click(page, button);
  await shows(page, 'dialog', 'Copied to the clipboard');
  await page.keyboard.press('Escape');
  return page.evaluate(() => navigator.clipboard.readText());
}

test('the server answers only its own page, and relays only to its own host', async () => {
  const box = new Sandbox();
  const host = createServer((socket) => socket.on('error', () => {}).end('HELLO'));
  let connections = 0;
  host.on('connection', () => connections++);
  const { url, child, done } = await serve(box, `127.0.0.1:${await listen(host)}`);
  const get = async (path: string, headers = {}, method = 'GET') =>
    (await once(request(url, { path, headers, method }).end(), 'response'))[0].resume();
  const upgrade = (path: string, origin?: string, headers = {}) =>
    new Promise((resolve) =>
      new WebSocket(`ws://${url.host}${path}`, { origin, headers })
        .on('error', ({ message }) => resolve(message.slice(-3)))
        .on('message', (data) => resolve(String(data))),
    );

  expect((await get('/')).headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  const answers = await Promise.all([
    get('/console.js', { host: `localhost:${url.port}` }),
    get('/', { host: `other.test:${url.port}` }),
    get('/', { origin: 'http://other.test' }),
    get('/../package.json'),
    get('/', {}, 'POST'),
  ]);
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([200, 403, 403, 404, 405]);
  expect(
    await Promise.all([
      upgrade('/line'),
      upgrade('/line', 'http://other.test'),
      upgrade('/line', `http://other.test:${url.port}`, { host: `other.test:${url.port}` }),
      upgrade(`/line?host=${url.host}`, url.origin),
    ]),
  ).toEqual(['403', '403', '403', '404']);
  expect(connections).toBe(0);
  expect(await upgrade('/line', url.origin)).toBe('HELLO');

  const second = await box.greenbar('serve', '--port', url.port);
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining(`cannot listen on port ${url.port}`)]);
  child.kill('SIGINT');
  expect((await done).status).toBe(0);
});

describeWith('chromium', 'the console', () => {
  test('works both devices, and copies scenarios that pass and hold no password', async () => {
    const box = new Sandbox();
    const page = await open((await serve(box)).url);
    await shows(page, '#rows', 'SIGN-ON PROCEDURE');
    for (const text of ['JOHN SMITH', 'BOSTN', '963981', 'greenbar']) {
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    }
    await click(page, 'Enter');
    await shows(page, '#rows', 'HAS BEEN ACCEPTED');
    expect(await copy(page, 'Copy as application test')).toMatch(
      /"963981" into the field after "SERIAL NUMBER:"\s+And the operator types the secret APP_PASSWORD into [^]*shows "YOUR SIGN-ON/,
    );
    const grid = (await page.locator('#grid').boundingBox())!;
    await page.mouse.click(grid.x + (grid.width * 9.5) / 80, grid.y + (grid.height * 4.5) / 24);
    await shows(page, '#cursor', '005/010');
    await page.keyboard.type('x');
    await shows(page, '.area title', 'Go Elsewhere');

    await click(page, 'Symbols');
    expect(await page.locator('#grid .symbol').count()).toBe(3);
    await page.getByLabel('Byte notation').fill('WSF QUERY');
    await page.keyboard.press('Control+Enter');
    await shows(page, '.exchange li', 'REPLY(usable-area');
    await page.getByLabel('Byte notation').fill('EW WCC()\n  SBAA(1,1)');
    await page.keyboard.press('Control+Enter');
    expect(await page.getByRole('alert').textContent()).toMatch(/^Line 2, column 3:.*Did you mean "SBA"\?$/);
    const display = await copy(page);
    expect(display).toContain('the operator types "JOHN SMITH"');
    expect(display + (await page.textContent('.exchange ol'))).not.toMatch(/greenbar/i);

    await click(page, '3250 graphics');
    await page.keyboard.type('LID');
    await click(page, 'Function key 31');
    await page.locator('.lamps [aria-pressed=true]', { hasText: '31' }).waitFor();
    const tube = (await page.locator('#tube').boundingBox())!;
    await page.mouse.click(
      tube.x + (tube.width * (24 + 400)) / 1071,
      tube.y + (tube.height * (24 + 1023 - 200)) / 1071,
    );
    await shows(page, '.exchange li', 'light-pen-detect at 000C');
    const graphics = await copy(page);
    expect(graphics).toMatch(/signals "82"[^]*the picture has 10 characters[^]*lit function keys are "31"/);

    box.write('display.feature', display);
    box.write('graphics.feature', graphics);
    await box.greenbar('run', 'display.feature', 'graphics.feature');
    expect(box.results().totals).toMatchObject({ pass: 2, fail: 0, error: 0, skip: 0 });
  });

  test('reaches a named host over TLS, shows its markup as text, and says when it has gone', async () => {
    const box = new Sandbox();
    const subject = ['-subj', '/CN=host', '-addext', 'subjectAltName=IP:127.0.0.1'];
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes'];
    execFileSync('openssl', ['req', '-x509', ...key, ...subject, '-keyout', 'key.pem', '-out', 'cert.pem'], {
      cwd: box.folder,
      stdio: 'ignore',
    });
    const server = createTlsServer({ key: box.read('key.pem'), cert: box.read('cert.pem') });
    const accepted = once(server, 'secureConnection').then(
      ([socket]) => new Tn3270Host(socket as Socket, 60_000, { tn3270e: true }),
    );
    const { url } = await serve(box, `L:DESK7@127.0.0.1:${await listen(server)}`, '--cafile', 'cert.pem');
    const page = await open(new URL('#model=3278-4', url));
    const host = await accepted;
    await host.negotiate();
    expect([host.terminalType, host.connection.luName]).toEqual(['IBM-3278-4-E', 'DESK7']);
    const markup = '<img src=x onerror=alert(1)></pre><script>';
    await host.send(Uint8Array.of(0xf5, 0xc2, ...encodeText(markup, codePage())));
    expect(await page.textContent('#rows')).toContain(markup);
    expect(await page.locator('main img, main script').count()).toBe(0);

    server.close();
    host.close();
    await click(page, 'Connect');
    await shows(page, '.state', 'Cannot connect to 127.0.0.1');
  });
});
