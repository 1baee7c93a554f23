import type { VNode } from 'preact';
import { clip, visible, visibleLines } from '../../../base/text.js';
import type { Attachment } from '../../../targets/footage.js';
import type { Results } from '../../results/results.js';

const MOST_TEXT = 20_000;
/** SVG is left out, since it can hold a script. */
const IMAGE = /^image\/(png|jpeg|gif|webp)$/;

function Content({ attachment: { mediaType, body, encoding, fileName } }: { attachment: Attachment }): VNode {
  if (encoding === 'text')
    return <pre class="comparison">{visibleLines(clip(body.replaceAll('\r\n', '\n'), MOST_TEXT))}</pre>;
  if (IMAGE.test(mediaType))
    return <img src={`data:${mediaType};base64,${body}`} alt={visible(fileName ?? 'An attached image')} />;
  return (
    <a href={`data:application/octet-stream;base64,${body}`} download={visible(fileName ?? 'attachment')}>
      Save it
    </a>
  );
}

export function Attachments({ attachments = [] }: { attachments?: Attachment[] }): VNode {
  return (
    <>
      {attachments.map((attachment) => (
        <figure>
          <figcaption class="aside">Attached: {visible(attachment.fileName ?? attachment.mediaType)}</figcaption>
          <Content attachment={attachment} />
        </figure>
      ))}
    </>
  );
}

/** For a conformance report, which has no place of its own for a scenario that passed. */
export function AttachmentList({ results }: { results: Results }): VNode | null {
  const scenarios = results.scenarios.filter(({ attachments }) => attachments);
  if (scenarios.length === 0) return null;
  return (
    <section id="attachments">
      <div class="heading">
        <h2>Attachments</h2>
      </div>
      <div class="listing">
        {scenarios.map(({ name, file, line, attachments }) => (
          <details class="failure" data-print>
            <summary>
              <span>
                {visible(name)} <code>{`${visible(file)}:${line}`}</code>
              </span>
            </summary>
            <div>
              <Attachments attachments={attachments} />
            </div>
          </details>
        ))}
      </div>
    </section>
  );
}
