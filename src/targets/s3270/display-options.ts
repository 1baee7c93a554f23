import { DEFAULT_CODE_PAGE } from '../../devices/shared/code-page.js';
import type { DisplaySetup } from '../families/display.js';

/** What the protocol can set up and observe of a display. It gives no picture, so there is no `appearance`. */
export const DISPLAY_CAPABILITIES = [
  'display',
  'keyboard',
  '14-bit-address',
  'read-modified-all',
  'numeric-lock',
  'extended-data-stream',
  'apl',
  'later-attributes',
  'code-pages',
  'oversize',
];

export function argumentsFor({ model, numericLock, codePage = DEFAULT_CODE_PAGE, oversize }: DisplaySetup): string[] {
  // s3270 has no 3277, but its 3278 model 2 has the same screen.
  const name = model === '3277-2' ? '3278-2' : model;
  const size = oversize ? ['-oversize', `${oversize.columns}x${oversize.rows}`] : [];
  return [
    '-model',
    name,
    '-codepage',
    codePage.replace(/^\d/, 'cp$&'),
    ...size,
    '-utf8',
    '-xrm',
    `*numericLock: ${numericLock}`,
    // s3270 otherwise makes a new line of each line feed in text, which RFC 854 does not.
    '-xrm',
    '*onlcr: false',
  ];
}
