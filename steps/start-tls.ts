import { Given, Then, When } from '@cucumber/cucumber';
import { Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { credentials, trustedAuthority, type CertificateKind, type Credentials } from '../src/net/certificates.js';
import { telnetDialect } from '../src/net/telnet/dialect.js';
import type { TlsEnding } from '../src/net/telnet/raw-host.js';
import { Unsupported } from '../src/targets/target.js';
import { displayFor } from './display.js';
import { PLAYS_HOST } from './support/plays-host.js';
import { oneOf } from './support/settings.js';
import { waiting } from './support/wire.js';

const FAULTS: Record<string, { kind?: CertificateKind }> = {
  'a certificate from an unknown issuer': { kind: 'unknown issuer' },
  'a certificate for another name': { kind: 'wrong name' },
  'a certificate that has expired': { kind: 'expired' },
  'Telnet in the clear': {},
};

const DEEDS: Record<TlsEnding, string> = {
  secure: 'went on inside TLS',
  refused: 'refused START-TLS',
  closed: 'hung up',
  clear: 'went on in the clear',
};

async function offer(world: World, shown: Credentials | undefined, expected: TlsEnding): Promise<void> {
  const wire = world.part('wire');
  if (!wire.startTls) throw new Unsupported(['start-tls']);
  world.logRecord('host', Uint8Array.of(0xff, 0xfd, 0x2e));
  const ending = await wire.startTls(shown);
  if (ending === 'secure' || ending === 'refused') await waiting(world);
  if (ending === expected) return;
  const comparison = { expected: DEEDS[expected], actual: DEEDS[ending], expectedAt: 0, actualAt: 0 };
  throw new Mismatch(`The terminal ${DEEDS[ending]}.`, comparison);
}

/**
 * As a display on a Telnet connection, but it trusts the authority that certifies its host. Needs `start-tls`.
 * @example Given a 3278 model 2 display on a Telnet connection that can start TLS
 */
Given(
  'a {int} model {int} display on a Telnet connection that can start TLS',
  function (this: World, type: number, number: number) {
    const [display, dialect] = displayFor(this, type, number, {});
    this.need('start-tls');
    return this.open({ kind: 'telnet', display, luNames: [], authority: trustedAuthority() }, telnetDialect(dialect));
  },
);

/**
 * Offers START-TLS and goes through the handshake with a good certificate. The steps after it are inside TLS.
 * @example When the host starts TLS
 */
When('the host starts TLS', PLAYS_HOST, function (this: World) {
  return offer(this, credentials('trusted'), 'secure');
});

/**
 * The same, but the handshake must fail. The host shows "a certificate from an unknown issuer", "a certificate for another
 * name", "a certificate that has expired" or "Telnet in the clear", and then invites the terminal to go on without TLS.
 * @example Then the terminal hangs up when the host starts TLS with "a certificate that has expired"
 */
Then('the terminal hangs up when the host starts TLS with {string}', PLAYS_HOST, function (this: World, fault: string) {
  const { kind } = oneOf(fault, 'fault of a handshake', FAULTS);
  return offer(this, kind && credentials(kind), 'closed');
});
