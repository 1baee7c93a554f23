import { InputError } from '../../base/input-error.js';
import { codePage } from '../../devices/shared/code-page.js';
import { featureText } from '../../gherkin/writer.js';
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
  const scenarios = scenes.map(({ acts, device }, index) => {
    const events = acts.filter((act) => act.kind === 'host' || act.kind === 'operator');
    maskRecording(events, new Replay(device), secrets.redactor, STAND_IN);
    return scenarioOf(scenes.length > 1 ? `Connection ${index + 1}` : 'The session as it was recorded', acts, device);
  });
  const preface = secrets.redactor.empty ? PREFACE : [...PREFACE, REDACTED];
  return {
    feature: featureText(options.name ?? 'A recorded session', scenarios, preface),
    notes: scenes.flatMap(({ acts }) => acts.flatMap((act) => (act.kind === 'note' ? [act.text] : []))),
  };
}
