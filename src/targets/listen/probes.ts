import { PeerError } from '../../base/peer-error.js';
import { COMMAND, PARAMETER, REPLY_MODE, STRUCTURED_FIELD } from '../../devices/3270/datastream/codes.js';
import { structuredField } from '../../devices/3270/datastream/structured-fields.js';
import { toHex } from '../../devices/shared/hex.js';
import { QUERY } from '../claims.js';
import { FIRST_WRITE } from '../first-write.js';
import type { Link } from './link.js';

export const FIELD_MODE = Uint8Array.of(
  COMMAND['write-structured-field'].remote,
  ...structuredField(STRUCTURED_FIELD['set-reply-mode'].code, [
    PARAMETER['implicit-partition'].value,
    REPLY_MODE.field.code,
  ]),
);

/** The records that a terminal can be graded without, from the safest to the riskiest. */
const PROBES = {
  'Read Partition Query': QUERY,
  'Set Reply Mode': FIELD_MODE,
  'Read Modified All': Uint8Array.of(COMMAND['read-modified-all'].remote),
};
export type Probe = keyof typeof PROBES;

/** The terminal hung up, or stopped answering, at something that the harness sent to learn what it is. */
export class ProbeError extends PeerError {
  /** `probe` is absent if no terminal can be graded without what was sent. */
  constructor(
    sent: string,
    cause: PeerError,
    readonly probe?: Probe,
  ) {
    super(`The emulator did not survive ${sent}. ${cause.message}`);
  }
}

async function naming<Result>(sent: string, work: () => Promise<Result>, probe?: Probe): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof PeerError ? new ProbeError(sent, error, probe) : error;
  }
}

/** One at a time, so that a failure names its command. The harness sees a terminal only through these reads. */
export async function tryEssentials(link: Link): Promise<void> {
  const [buffer, modified] = [COMMAND['read-buffer'], COMMAND['read-modified']].map(({ remote }) =>
    Uint8Array.of(remote),
  );
  const needed = 'which listen: cannot do without';
  await naming(`Erase/Write and Read Buffer, ${needed}`, () => link.ask('Read Buffer', FIRST_WRITE, buffer));
  await naming(`Read Modified, ${needed}`, () => link.ask('Read Modified', modified));
}

/** Gives what the probe drew, once the terminal has shown that it is still there. */
export function tryProbe(link: Link, probe: Probe): Promise<Uint8Array[]> {
  const work = async (): Promise<Uint8Array[]> => {
    const { replies } = await link.exchange(PROBES[probe]);
    await link.linger();
    // This also acknowledges a query.
    await link.exchange(FIRST_WRITE);
    return replies;
  };
  return naming(`the probe ${probe} (${toHex(PROBES[probe])})`, work, probe);
}
