import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../../base/input-error.js';
import type { Attachment } from '../../targets/footage.js';

/** A stream is read to its end, so await the result. A media type after `base64:` marks text that is in base64. */
export type Attach = (
  data: string | Uint8Array | Readable,
  options?: string | { mediaType: string; fileName?: string },
) => Promise<void> | void;

const MOST_MEGABYTES = 16;
const ENCODED = 'base64:';

export function attacher(attachments: Attachment[]): Attach {
  const attach: Attach = (data, options) => {
    const { mediaType, fileName } = typeof options === 'object' ? options : { mediaType: options, fileName: undefined };
    if (typeof data !== 'string' && !(data instanceof Uint8Array)) {
      if (typeof data?.pipe === 'function') return buffer(data).then((bytes) => attach(bytes, options));
      throw new InputError('Attach a string, a Buffer or a stream.');
    }
    if (data.length > MOST_MEGABYTES << 20) throw new InputError(`An attachment has at most ${MOST_MEGABYTES} MB.`);
    const type = mediaType ?? (typeof data === 'string' ? 'text/plain' : 'application/octet-stream');
    const encoded = type.startsWith(ENCODED);
    const bare = encoded ? type.slice(ENCODED.length) : type;
    const content =
      typeof data === 'string' && !encoded
        ? data
        : typeof data === 'string'
          ? Buffer.from(data, 'base64')
          : Buffer.from(data);
    // Text is kept as text, so that secrets can be masked in it.
    const encoding = typeof content === 'string' || /^text\/|[/+](json|xml)\b/.test(bare) ? 'text' : 'base64';
    attachments.push({
      mediaType: bare,
      body: encoding === 'text' ? String(content) : content.toString('base64'),
      encoding,
      fileName,
    });
  };
  return attach;
}
