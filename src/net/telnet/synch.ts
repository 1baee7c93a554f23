// RFC 854's Synch is IAC DM, with the DM sent as TCP urgent data. Node cannot keep urgent data in line, so the system
// takes the DM out and ends a read at the IAC. The parser mends that when no command follows; this mends the rest.
import { commandOf } from '../../devices/3270/datastream/codes.js';
import { commandName, TELNET } from './codes.js';

const IAC = TELNET.iac.code;

/**
 * Whether the IAC that ended the last read, between two records, has lost its Data Mark. `read` is the next read.
 * Five 3270 commands share their codes with Telnet's, so the bytes after the first decide which it is.
 */
export function followsLostDataMark(read: Uint8Array, headers: boolean): boolean {
  if (read.length < 2) return false;
  const [first, second, third] = read;
  // No record starts with FF.
  if (first === IAC) return commandName(second) !== undefined;
  if (headers || !commandOf(first)) return false;
  // After a Telnet command would come another, or a whole record.
  return second === IAC ? third === TELNET.eor.code : !commandOf(second);
}
