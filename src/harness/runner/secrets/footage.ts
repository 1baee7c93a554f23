import { maskExchange, maskScreen } from '../../../client/masking.js';
import type { Redactor } from '../../../secrets/redactor.js';
import type { Attachment, Footage, Frame } from '../../../targets/footage.js';

/** Has only the members that `footage` has. */
export function maskFootage({ trace, transactions, attachments }: Footage, redactor: Redactor): Footage {
  return {
    ...(trace && { trace: maskFrames(trace, redactor) }),
    ...(transactions && {
      transactions: transactions.map((each) => ({
        ...each,
        text: redactor.prose(each.text),
        from: each.from && redactor.data(each.from),
      })),
    }),
    ...(attachments && { attachments: attachments.map((each) => maskAttachment(each, redactor)) }),
  };
}

function maskFrames(frames: Frame[], redactor: Redactor): Frame[] {
  // All at once, since a secret may run from one step's records to the next's.
  const entries = maskExchange(
    frames.flatMap(({ exchange }) => exchange),
    redactor,
  );
  return frames.map((frame) => ({
    ...frame,
    step: redactor.prose(frame.step),
    screen: frame.screen && maskScreen(frame.screen, redactor),
    exchange: entries.splice(0, frame.exchange.length),
  }));
}

/** Bytes cannot be masked, so those that spell a secret are left out. */
function maskAttachment(attachment: Attachment, redactor: Redactor): Attachment {
  const { body, encoding } = attachment;
  const fileName = attachment.fileName && redactor.prose(attachment.fileName);
  if (encoding === 'text') return { ...attachment, fileName, body: redactor.prose(body) };
  const text = Buffer.from(body, 'base64').toString('latin1');
  if (redactor.title(text) === text) return { ...attachment, fileName };
  return { mediaType: 'text/plain', encoding: 'text', fileName, body: '(left out, since it holds a secret)' };
}
