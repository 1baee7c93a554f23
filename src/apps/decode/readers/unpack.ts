import { gunzipSync } from 'node:zlib';
import { InputError, messageOf } from '../../../base/input-error.js';

/** Files that would otherwise pass for one binary record, by how they start. */
const UNREAD: [start: string, advice: string][] = [
  ['PK\x03\x04', 'a zip file. Unpack it first'],
  ['BZh', 'a bzip2 file. Unpack it first'],
  ['\xFD7zXZ', 'an xz file. Unpack it first'],
  ['7z\xBC\xAF', 'a 7z file. Unpack it first'],
  ['\x28\xB5\x2F\xFD', 'a Zstandard file. Unpack it first'],
  ['\x04\x22\x4D\x18', 'an LZ4 file. Unpack it first'],
  ['\x1F\x8B', 'gzipped twice. Unpack it first'],
  ['snoop\0', 'a snoop capture. Convert it with editcap -F pcapng'],
  ['GMBU', 'a Network Monitor capture. Convert it with editcap -F pcapng'],
  ['iptrace ', 'an iptrace capture. Convert it with editcap -F pcapng'],
];

/** The content of a gzip file, of `megabytes` at most. Any other file is as it was. */
export function unpacked(given: Buffer, file: string, megabytes: number): Buffer {
  const refuse = (message: string): never => {
    throw InputError.of([{ file, message }]);
  };
  let bytes = given;
  try {
    if (given.toString('hex', 0, 2) === '1f8b') bytes = gunzipSync(given, { maxOutputLength: megabytes << 20 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') refuse(`Unpacked, it is over the limit of ${megabytes} MB.`);
    refuse(code === 'Z_BUF_ERROR' ? 'This gzip file is cut short.' : `This gzip file is damaged: ${messageOf(error)}.`);
  }
  const head = bytes.toString('latin1', 0, 262);
  const advice = head.endsWith('ustar')
    ? 'a tar file. Unpack it first'
    : UNREAD.find(([start]) => head.startsWith(start))?.[1];
  return advice ? refuse(`This is ${advice}.`) : bytes;
}
