import { InputError } from '../../../base/input-error.js';
import { counted, grouped } from '../../../base/text.js';
import type { Trace } from '../trace.js';
import { Damage, type Frame } from './capture-file.js';
import { LINKS, segmentOf, type Segment } from './segment.js';
import { traceOfConnections } from './sessions.js';
import { connectionsOf } from './tcp.js';

export const MOST_PACKETS = 500_000;

/** The TN3270 sessions among some packets. */
export function readCapture(frames: Iterable<Frame>, file: string): Trace {
  const segments: Segment[] = [];
  const gaps = new Set<string>();
  let count = 0;
  try {
    for (const frame of frames) {
      if (++count > MOST_PACKETS) {
        const message = `It is over the limit of ${grouped(MOST_PACKETS)} packets. Filter it by the host's port first.`;
        throw InputError.of([{ file, message }]);
      }
      const segment = segmentOf(frame);
      if (segment) segments.push(segment);
      else if (!LINKS.some(({ types }) => types.includes(frame.link))) {
        gaps.add(
          `Packets of link type ${frame.link} cannot be read: only Ethernet, loopback, Linux's "any" and raw IP.`,
        );
      }
    }
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    gaps.add(`The capture is ${error.message} after ${counted(count, 'whole packet')}.`);
  }
  return traceOfConnections(connectionsOf(segments), file, [...gaps]);
}
