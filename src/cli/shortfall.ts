import type { Input } from '../apps/decode/input.js';
import { visible } from '../base/text.js';

/** Says what a capture lacks, or had that was left out. What is whole is still used, but the command then exits 2. */
export function tellShortfall(input: Input): void {
  if (input.format !== 'trace') return;
  const { gaps = [], notes = [] } = input.trace;
  for (const message of [...notes, ...gaps]) console.error(`${input.name}: ${visible(message)}`);
  if (gaps.length > 0) process.exitCode = 2;
}
