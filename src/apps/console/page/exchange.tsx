import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { clip, visible } from '../../../base/text.js';
import type { Log, LogEntry } from '../bench/log.js';

const LONGEST_SHOWN = 6000;

interface Bench {
  log: Log;
  scenario(): string;
  /** Present once there has been a live host. */
  applicationTest?: () => string;
}

function Entry({ entry, hex }: { entry: LogEntry; hex: boolean }): VNode {
  return useMemo(
    () => (
      <li class={entry.fault ? 'fail' : entry.from}>
        <b>{entry.from}</b>
        <span>{visible(clip((hex && entry.hex) || entry.text, LONGEST_SHOWN))}</span>
      </li>
    ),
    [entry, hex],
  );
}

/** What has passed between the device and its host, the latest first, and the same as a scenario. */
export function Exchange({ bench }: { bench: Bench }): VNode {
  const { applicationTest } = bench;
  const [hex, setHex] = useState(false);
  const [copy, setCopy] = useState<{ text: string; copied: boolean; flags: string }>();
  const copyScenario = async (text: string, flags = ''): Promise<void> => {
    const copied = await navigator.clipboard.writeText(text).then(
      () => true,
      () => false,
    );
    setCopy({ text, copied, flags });
  };
  return (
    <section class="exchange">
      <h2>
        Exchange
        <label>
          <input type="checkbox" checked={hex} onChange={() => setHex(!hex)} /> Hex
        </label>
        <button onClick={() => copyScenario(bench.scenario())}>Copy as scenario</button>
        {applicationTest && (
          <button onClick={() => copyScenario(applicationTest(), ' --target host:HOST:PORT')}>
            Copy as application test
          </button>
        )}
      </h2>
      {bench.log.entries.length === 0 && <p class="aside">Nothing has been sent yet.</p>}
      <ol tabIndex={0} aria-label="Exchange, the latest first">
        {bench.log.entries.toReversed().map((entry) => (
          <Entry key={entry.id} entry={entry} hex={hex} />
        ))}
      </ol>
      {copy && (
        <dialog
          ref={(dialog) => void (dialog?.open === false && dialog.showModal())}
          onClose={() => setCopy(undefined)}
          aria-label="Scenario"
        >
          <h2>
            {copy.copied ? 'Copied to the clipboard' : 'The clipboard is closed: copy this'}
            <button onClick={() => setCopy(undefined)}>Close</button>
          </h2>
          <textarea class="scenario" aria-label="Gherkin" readOnly wrap="off" value={copy.text} />
          <p class="aside">
            Save it as <code>session.feature</code>, and run <code>greenbar run session.feature{copy.flags}</code>.
          </p>
        </dialog>
      )}
    </section>
  );
}
