import { once } from 'node:events';
import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { chromium } from 'playwright-core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { proxy } from '../src/apps/record/proxy.js';
import { startSampleHost } from '../src/apps/sample-host/server.js';
import { findChromium } from '../src/base/chromium.js';
import { fromHex, toHex } from '../src/devices/shared/hex.js';
import { credentials, trustedAuthority, type CertificateKind } from '../src/net/certificates.js';
import { describeWith, Sandbox } from './support.js';
import { bytes, inProcess, runScript, serve } from './terminal-support.js';

const [OFFER, FOLLOWS] = ['FFFD2E', 'FFFA2E01FFF0'];
const PLAIN_OPENING = 'FFFD18FFFA1801FFF0FFFD19FFFB19FFFD00FFFB00';
const screen = (text: string) => toHex(bytes(`EW WCC(restore) '${text}' IC FFEF`));

function authorityFile() {
  return new Sandbox().write('ca.pem', trustedAuthority());
}

async function sampleHost(kind: CertificateKind) {
  const host = await startSampleHost({ startTls: credentials(kind) });
  onTestFinished(host.close);
  return host.address;
}

/** A host that sends `opening`, and does `then` once the terminal has said FOLLOWS. */
function offering(then: (socket: Socket) => void, opening = OFFER) {
  return serve((socket) => {
    const hear = (chunk: Buffer) => toHex(chunk).includes(FOLLOWS) && then(socket.off('data', hear));
    socket.on('data', hear).write(fromHex(opening));
  });
}

describe('START-TLS', () => {
  it('is verified under the settings of L:, or refused', async () => {
    const [good, misnamed] = await Promise.all([sampleHost('trusted'), sampleHost('wrong name')]);
    const { ask } = inProcess([]);
    const cases = [
      [`Connect(${good})`, /^error: .*START-TLS with 127.0.0.1 port \d+ failed: its certificate is not trusted/],
      [`Connect(Y:${good})`, /^secure host-unverified$/],
      [`Set(caFile,"${authorityFile()}") Connect(${good}) Wait(5,InputField)`, /^secure host-verified$/],
      [`Connect(${misnamed})`, /^error: .*does not match/],
      [`Connect(${misnamed}=elsewhere.invalid)`, /^secure host-verified$/],
      [`Set(caFile,none.pem) Connect(${good})`, /^error: .*START-TLS.*Cannot read none.pem/],
      [`Set(startTls,false) Connect(${good})`, /^error: Host disconnected$/],
    ] as const;
    for (const [line, answer] of cases) {
      expect(await ask(`${line} Query(Tls) Disconnect()`), line).toMatch(answer);
      expect(await ask('Query(ConnectionState)')).toBe('not-connected');
    }
  });

  it.each([
    ['a screen', PLAIN_OPENING + screen('PASSWORD')],
    ["DON'T", `FFFE2E${PLAIN_OPENING}`],
    ['another subnegotiation', 'FFFA2E00FFF0'],
    ['FOLLOWS and hangs up', FOLLOWS],
    ['nothing and hangs up', ''],
  ])('ends the connection if the host goes on with %s', async (name, hex) => {
    const address = await offering((socket) => socket[name.endsWith('hangs up') ? 'end' : 'write'](fromHex(hex)));
    expect(await inProcess(['-noverifycert']).ask(`Connect(${address})`)).toMatch(/^error: .*START-TLS.* failed/);
  });

  it('takes nothing in the clear into the session, negotiates afresh, and refuses a second offer', async () => {
    let heard = '';
    const address = await offering((socket) => {
      socket.write(fromHex(FOLLOWS + screen('FORGED')));
      const line = new TLSSocket(socket, { isServer: true, ...credentials('trusted') }).on('error', () => {});
      line.on('data', (chunk) => (heard += toHex(chunk)).endsWith('FFFC06') && line.write(fromHex(screen('REAL'))));
      line.write(fromHex(`${OFFER}${PLAIN_OPENING}FFFD06`));
    }, `FFFD18${OFFER}`);
    expect(await inProcess(['-noverifycert']).ask(`Connect(${address}) Ascii(0,0,6)`)).toBe('REAL  ');
    expect(heard).toMatch(/^FFFC2EFFFB18/);
  });

  it('makes the recording proxy say at once that it can record nothing', async () => {
    const [host, port] = (await sampleHost('trusted')).split(':');
    const told: string[] = [];
    const { signal } = new AbortController();
    const reads = proxy({ host: { host, port: Number(port) }, port: 0, signal, tell: (news) => told.push(news) });
    const [address] = await vi.waitFor(() => /127[\d.]+:\d+/.exec(told[0]) ?? expect.fail('Not listening.'));
    expect(await inProcess(['-noverifycert']).ask(`Connect(${address}) Disconnect()`)).toBe('');
    await reads;
    expect(told.slice(1)).toEqual([expect.stringContaining('START-TLS')]);
  });

  it('fails a host: run whose host is not trusted', async () => {
    const box = new Sandbox();
    box.write(
      'a.feature',
      'Feature: A\nScenario: B\nGiven a terminal connected to the application\nThen the keyboard is unlocked',
    );
    const { status, stdout, stderr } = await box.greenbar(
      'run',
      'a.feature',
      '--target',
      `host:${await sampleHost('trusted')}`,
    );
    expect([status !== 0, stdout + stderr]).toEqual([true, expect.stringContaining('its certificate is not trusted')]);
  });
});

describeWith('s3270', "the sample host's START-TLS", () => {
  it('is understood by s3270', async () => {
    const script = [`Connect(${await sampleHost('trusted')})`, 'Query(Tls)'];
    const { answers } = await runScript(['s3270', '-cafile', authorityFile()], script);
    expect(answers[1][0]).toBe('data: secure host-verified');
  });
});

describeWith('chromium', 'START-TLS in the console', () => {
  it('is done by the relay, which says why if it fails', async () => {
    const browser = await chromium.launch({ executablePath: findChromium() });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    for (const [kind, text] of [
      ['trusted', 'SERIAL'],
      ['expired', 'certificate has expired'],
    ] as const) {
      const { child } = new Sandbox().start('serve', await sampleHost(kind), '--cafile', authorityFile());
      const [said] = await once(child.stdout, 'data');
      await page.goto(/http\S+/.exec(said)![0]);
      await expect.poll(() => page.textContent('body'), { timeout: 20_000 }).toContain(text);
    }
  });
});
