import { InputError } from '../../base/input-error.js';
import { codePage } from '../../devices/shared/code-page.js';
import { applicationFeature } from '../../gherkin/application-steps.js';
import type { SessionEvent } from '../../gherkin/application-turns.js';
import { featureText, ScenarioWriter } from '../../gherkin/writer.js';
import { Replay } from '../../net/tn3270/replay.js';
import { HiddenFields } from '../../secrets/hidden-fields.js';
import { maskRecording } from '../../secrets/recording.js';
import { Redactor } from '../../secrets/redactor.js';
import { conversationOf } from '../decode/conversation.js';
import { recordedDeviceOf, type DeviceFlags } from '../decode/recorded-device.js';
import type { Trace } from '../decode/trace.js';
import { actsOf } from './acts.js';
import { scenarioOf } from './scenario.js';

export interface RecordOptions extends DeviceFlags {
  /** The feature's title. */
  name?: string;
  /** Writes a test of the application, for a live host, in place of a test of an emulator. */
  application?: boolean;
  /** Of a live session: whether the host hung up first. */
  hostHungUp?: boolean;
}

export interface Recorded {
  feature: string;
  /** Where the feature departs from the recording. Each is also a comment in it. */
  notes: string[];
}

const PREFACE = [
  "The host's records are from a recording, and the keystrokes are worked out from what the terminal sent.",
  "The checks of the screen, the cursor and the keyboard come from the reference emulator's rendering of those records,",
  'not from the recorded terminal or from a manual. Review them before you rely on them.',
];
/** The notes that bear on a test of the application, to which the host sends its own records. */
const OF_THE_OPERATOR = /^(The operator|NVT|A record from the terminal)/;
const STAND_IN = '*';
const REDACTED = `Each character of a non-display field is replaced by ${STAND_IN}, there and wherever it comes up again.`;

/** One scenario to a connection. `source` names the recording in an error. */
export function featureOf(trace: Trace, source: string, options: RecordOptions): Recorded {
  const connections = trace.connections.map((reads) => {
    const entries = conversationOf(reads, source);
    return { entries, device: recordedDeviceOf(options, entries, trace) };
  });
  if (connections.some(({ device }) => device.printer)) {
    throw InputError.of([
      { file: source, message: "This is a printer's session, and only a display's can be recorded." },
    ]);
  }
  // A password from one connection is still a secret in the next.
  const secrets = new HiddenFields(new Redactor(), codePage(connections[0].device.codePage));
  const scenes = connections
    .map(({ entries, device }) => ({ acts: actsOf(entries, device, secrets), device }))
    .filter(({ acts }) => acts.some((act) => act.kind === 'host' && act.type.endsWith('-data')));
  if (scenes.length === 0) {
    throw InputError.of([
      { file: source, message: 'The host sent no 3270 record that a display takes, so there is nothing to record.' },
    ]);
  }
  const titleOf = (index: number): string =>
    scenes.length > 1 ? `Connection ${index + 1}` : 'The session as it was recorded';
  const title = options.name ?? 'A recorded session';
  if (options.application) {
    const recordings = scenes.map(({ acts, device }, index) => ({
      events: acts.filter(
        (act) =>
          act.kind === 'host' || act.kind === 'operator' || (act.kind === 'note' && OF_THE_OPERATOR.test(act.text)),
      ) as SessionEvent[],
      replay: new Replay(device),
      hostHungUp: options.hostHungUp,
      writer: new ScenarioWriter(titleOf(index)),
    }));
    const { feature, advice } = applicationFeature(title, recordings, secrets.redactor, true);
    const notes = recordings.flatMap(({ events }) =>
      events.flatMap((event) => (event.kind === 'note' ? [event.text] : [])),
    );
    return { feature, notes: [...notes, ...advice] };
  }
  const scenarios = scenes.map(({ acts, device }, index) => {
    const events = acts.filter((act) => act.kind === 'host' || act.kind === 'operator');
    maskRecording(events, new Replay(device), secrets.redactor, STAND_IN);
    return scenarioOf(titleOf(index), acts, device);
  });
  const preface = secrets.redactor.empty ? PREFACE : [...PREFACE, REDACTED];
  return {
    feature: featureText(title, scenarios, preface),
    notes: scenes.flatMap(({ acts }) => acts.flatMap((act) => (act.kind === 'note' ? [act.text] : []))),
  };
}
