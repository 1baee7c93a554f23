import { KEY, type KeyName } from '../../devices/3270/display/keyboard.js';
import { CAPABILITY_NAMES } from '../../generated/capabilities.js';
import type { Setup } from '../target.js';

/** Optional in the protocol. */
const OPTIONAL = ['close', 'settle'];
/** Each works one key or switch, of which an emulator may lack some. */
const ONE_KEY = ['displayControls.strike', 'graphics.press', 'printerPanel.press'];
/** No keyboard is without these. */
const ESSENTIAL: KeyName[] = ['enter', 'tab'];

/**
 * What an adapter lacks, if its "unsupported" is a fair answer. Undefined if it has refused an operation of a capability that
 * it claims: were that a skip, an adapter could hide any regression behind it.
 */
export function lackBehind(
  op: string,
  args: Record<string, unknown>,
  missing: string[],
  claimed: readonly string[],
): string[] | undefined {
  const named = (otherwise: string): string[] => (missing.length > 0 ? missing : [otherwise]);
  if (missing.some((name) => claimed.includes(name))) return undefined;
  if (OPTIONAL.includes(op) || ONE_KEY.includes(op)) return named(op);
  if (missing.length > 0 && missing.every((name) => CAPABILITY_NAMES.includes(name))) return missing;
  if (op === 'keyboard.press') {
    const lackable = [...new Set(args.keys as KeyName[])].filter((key) => !ESSENTIAL.includes(key));
    return lackable.length > 0 ? named(`the ${lackable.map((key) => KEY[key].label).join(' or ')} key`) : undefined;
  }
  if (op === 'keyboard.type') return /[^A-Z0-9 ]/.test(String(args.text)) && missing.length > 0 ? missing : undefined;
  // No capability says whether numeric lock can be turned off.
  const setup = op === 'open' ? (args.setup as Setup) : undefined;
  const display = setup?.kind === 'telnet' ? setup.display : setup;
  return display?.kind === 'display' && !display.numericLock ? named('a way to turn numeric lock off') : undefined;
}
