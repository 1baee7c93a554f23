import type { Destination } from '../../net/dial.js';
import type { TerminalOptions } from '../../net/tn3270/identity.js';
import { fail } from './fail.js';
import type { Settings } from './settings.js';

const HOST = new RegExp(
  [
    // One letter before a port is a host, not a prefix.
    /^(?<prefixes>(?:[a-z]:(?!\d+$))*)/,
    /(?:(?<luNames>[!-?A-~]+)@)?/,
    /(?:\[(?<ipv6>[^\]]+)\]|(?<name>[^\s:@=[\]]+))/,
    /(?::(?<port>[^:=]+))?/,
    /(?:=(?<accept>.+))?$/,
  ]
    .map(({ source }) => source)
    .join(''),
  'i',
);

export interface HostName {
  destination: Destination;
  options: TerminalOptions;
  /** The C: prefix: Wait(InputField) does not wait for a field. */
  anyScreen: boolean;
}

/** Reads s3270's `[PREFIX:]…[LU[,LU]…@]HOST[:PORT][=CERTIFICATE_NAME]`. */
export function readHostName(text: string, settings: Settings): HostName {
  const error = (cause: string): never => fail(`Hostname syntax error in '${text}': ${cause}`);
  const parts = HOST.exec(text.trim())?.groups ?? error('write [L:][LU@]HOST[:PORT]');
  const prefixes = parts.prefixes.toUpperCase().replaceAll(':', '');
  const unknown = /[^BCLNSY]/.exec(prefixes);
  if (unknown) error(`the prefix ${unknown[0]}: is not supported`);
  const port = parts.port ?? settings.port;
  if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65535) error(`"${port}" is not a port`);
  const tls = {
    verify: settings.verifyHostCert && !prefixes.includes('Y'),
    acceptHostname: parts.accept ?? (settings.acceptHostname || undefined),
    caFile: settings.caFile || undefined,
    certFile: settings.certFile || undefined,
    keyFile: settings.keyFile || undefined,
  };
  const tunnelled = prefixes.includes('L');
  const startTls = settings.startTls && !tunnelled;
  return {
    destination: {
      host: parts.ipv6 ?? parts.name,
      port: Number(port),
      tls: tunnelled ? tls : undefined,
      startTls: startTls && tls,
    },
    options: {
      luNames: parts.luNames?.split(',').filter(Boolean),
      tn3270e: !prefixes.includes('N'),
      extended: settings.extendedDataStream && !prefixes.includes('S'),
      terminalType: settings.termName,
      contentionResolution: settings.contentionResolution,
      startTls,
    },
    anyScreen: prefixes.includes('C'),
  };
}
