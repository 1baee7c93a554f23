import { toHex } from '../../devices/shared/hex.js';
import type { Dialect } from '../../devices/shared/notation/dialect.js';
import type { Mnemonic, Vocabulary } from '../../devices/shared/notation/notation.js';
import { TELNET_COMMANDS } from '../../generated/telnet/telnet-commands.js';
import { commandName, isVerb, TELNET } from './codes.js';
import { asciiBytes } from './encode.js';

const MNEMONICS: [string, Mnemonic][] = [
  ...TELNET_COMMANDS.map(({ name, code }): [string, Mnemonic] => [name.toUpperCase(), () => [code]]),
  ['ASCII', (words = []) => asciiBytes(words.join(' '))],
];

/** A device's notation with Telnet's commands and `ASCII(TEXT)` added. It is of the wire, so nothing is doubled for it. */
export function telnetDialect({ sent, received }: Dialect): Dialect {
  const extended = ({ codePage, mnemonics }: Vocabulary): Vocabulary => ({
    codePage,
    mnemonics: new Map([...mnemonics, ...MNEMONICS]),
  });
  return { sent: extended(sent), received: extended(received), outbound: print, inbound: print };
}

function print(bytes: Uint8Array): string {
  const words: string[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const name = bytes[at] === TELNET.iac.code ? commandName(bytes[at + 1]) : undefined;
    // EC would read back as hex.
    words.push(
      name && name !== 'ec' ? `IAC ${name.toUpperCase()}` : toHex(bytes.subarray(at, at + (name ? 2 : 1)), ' '),
    );
    if (name) at++;
    if (isVerb(name) && ++at < bytes.length) words.push(toHex([bytes[at]]));
  }
  return words.join(' ');
}
