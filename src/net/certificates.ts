// Certificates for a host under test conditions, made afresh by each process so that no private key is shipped. Node
// can sign but cannot write X.509, so the few DER structures of RFC 5280 section 4.1 are written here.
import { generateKeyPairSync, randomBytes, sign, X509Certificate, type KeyObject } from 'node:crypto';
import { memoized } from '../base/memoized.js';
import { LOOPBACK } from './listener.js';

/** Both in PEM form. */
export interface Credentials {
  key: string;
  cert: string;
}

export type CertificateKind = 'trusted' | 'unknown issuer' | 'wrong name' | 'expired';

const TAG = { boolean: 1, integer: 2, bits: 3, octets: 4, id: 6, text: 12, time: 23, sequence: 0x30, set: 0x31 };
const FIELD = { version: 0xa0, extensions: 0xa3, dnsName: 0x82, ipAddress: 0x87 };
const ID = { commonName: '550403', altName: '551D11', constraints: '551D13', ecdsaSha256: '2A8648CE3D040302' };
const DAY_MS = 86_400_000;

function der(tag: number, ...parts: (Uint8Array | number[])[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts: Uint8Array[]): Buffer => der(TAG.sequence, ...parts);
const id = (name: keyof typeof ID): Buffer => der(TAG.id, Buffer.from(ID[name], 'hex'));
const named = (name: string): Buffer =>
  sequence(der(TAG.set, sequence(id('commonName'), der(TAG.text, Buffer.from(name)))));

function day(fromNow: number): Buffer {
  const digits = new Date(Date.now() + fromNow * DAY_MS).toISOString().replace(/\D/g, '');
  return der(TAG.time, Buffer.from(`${digits.slice(2, 14)}Z`));
}

interface Party {
  name: string;
  publicKey: KeyObject;
  privateKey: KeyObject;
}

const newParty = (name: string): Party => ({ name, ...generateKeyPairSync('ec', { namedCurve: 'prime256v1' }) });
const authorityNamed = memoized(newParty);

function certify(subject: Party, issuer: Party, extension: Buffer, lastDay = 30): string {
  const algorithm = sequence(id('ecdsaSha256'));
  const signed = sequence(
    der(FIELD.version, der(TAG.integer, [2])),
    der(TAG.integer, [1], randomBytes(8)),
    algorithm,
    named(issuer.name),
    sequence(day(-7), day(lastDay)),
    named(subject.name),
    subject.publicKey.export({ type: 'spki', format: 'der' }),
    der(FIELD.extensions, sequence(extension)),
  );
  const signature = der(TAG.bits, [0], sign('sha256', signed, issuer.privateKey));
  return new X509Certificate(sequence(signed, algorithm, signature)).toString();
}

const TRUSTED = 'Greenbar test authority';

/** The certificate of the authority that a terminal under test is told to trust. */
export function trustedAuthority(): string {
  const authority = authorityNamed(TRUSTED);
  const yes = der(TAG.boolean, [0xff]);
  return certify(authority, authority, sequence(id('constraints'), yes, der(TAG.octets, sequence(yes))));
}

/** For a host on loopback. Each kind but `trusted` has that one fault. */
export function credentials(kind: CertificateKind): Credentials {
  const host = newParty(kind === 'wrong name' ? 'elsewhere.invalid' : LOOPBACK);
  // Some clients look for an address among the DNS names.
  const names = [der(FIELD.dnsName, Buffer.from(host.name))];
  if (host.name === LOOPBACK) names.push(der(FIELD.ipAddress, LOOPBACK.split('.').map(Number)));
  const issuer = authorityNamed(kind === 'unknown issuer' ? 'An unknown authority' : TRUSTED);
  const altName = sequence(id('altName'), der(TAG.octets, sequence(...names)));
  return {
    key: host.privateKey.export({ type: 'pkcs8', format: 'pem' }) as string,
    cert: certify(host, issuer, altName, kind === 'expired' ? -2 : undefined),
  };
}
