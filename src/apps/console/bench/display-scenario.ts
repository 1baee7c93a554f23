import type { DisplayOptions } from '../../../devices/3270/display/display.js';
import type { OperatorAction } from '../../../devices/3270/display/operator-action.js';
import { Splitter } from '../../../devices/3270/notation/pieces.js';
import { applicationFeature } from '../../../gherkin/application-steps.js';
import { OperatorSteps, rowsOf, writeDisplay } from '../../../gherkin/display-steps.js';
import { ScreenChecks } from '../../../gherkin/screen-checks.js';
import { featureText } from '../../../gherkin/writer.js';
import { Replay } from '../../../net/tn3270/replay.js';
import { maskRecording, type DisplayEvent } from '../../../secrets/recording.js';
import type { Redactor } from '../../../secrets/redactor.js';
import { FEATURE_TITLE, type History } from './history.js';

/** Takes the place of each hidden character. A digit, so that a numeric field accepts it. */
export const STAND_IN = '0';

/**
 * Plays the history on a fresh display, with stand-ins for the secrets, and writes down what that display does. So the
 * scenario holds no secret, and passes even where the real session had a BIND or took a turn that no step can.
 */
export function displayScenario(options: DisplayOptions, history: History<DisplayEvent>, redactor: Redactor): string {
  const events = playable(structuredClone(history.events), options);
  maskRecording(events, new Replay(options, true), redactor, STAND_IN);

  const writer = history.begin(`A session on a ${options.model.replace('-', ' model ')}`);
  const operator = new OperatorSteps(writer);
  const replay = new Replay(options, true);
  const { display } = replay;
  const splitter = new Splitter(display.sizes, display.codePage, display.rules);
  if (!redactor.empty) writer.comment('Zeros stand for what non-display fields held.');
  writeDisplay(writer, options);
  for (const event of events) {
    if (event.kind === 'host') {
      operator.flush();
      writer.bytes('When', 'the host sends', rowsOf(splitter.outbound(event.data)));
    } else {
      operator.add(event.action);
    }
    play(replay, event);
    for (const sent of replay.sent.splice(0)) writer.bytes('Then', 'the host receives', rowsOf(splitter.inbound(sent)));
  }
  operator.flush();
  new ScreenChecks(writer).check(display);
  writer.step('Then', `the keyboard is ${display.keyboard.inhibits.shown ? 'locked' : 'unlocked'}`);
  return featureText(FEATURE_TITLE, [writer]);
}

/** The same history, as a test of the application on the live host. `hostHungUp` is undefined if that is not known. */
export function applicationScenario(
  options: DisplayOptions,
  history: History<DisplayEvent>,
  redactor: Redactor,
  hostHungUp?: boolean,
): string {
  const recording = {
    events: playable(history.events, options),
    replay: new Replay(options, true),
    hostHungUp,
    writer: history.begin('The session as it was recorded'),
  };
  return applicationFeature(FEATURE_TITLE, [recording], redactor, false).feature;
}

function play(replay: Replay, event: DisplayEvent): void {
  if (event.kind === 'host') replay.take(event.type, event.data);
  else replay.operate(event.action);
}

/** Without a BIND the screen may be smaller than the real one was, so a click beyond it is left out. */
function playable(events: DisplayEvent[], options: DisplayOptions): DisplayEvent[] {
  const replay = new Replay(options, true);
  const isOnScreen = (action: OperatorAction): boolean => {
    const { columns, size } = replay.display.buffer;
    const at = 'moveTo' in action ? action.moveTo : 'touch' in action ? action.touch : undefined;
    return !at || (at.column <= columns && at.row * columns <= size);
  };
  return events.filter((event) => {
    if (event.kind === 'operator' && !isOnScreen(event.action)) return false;
    play(replay, event);
    return true;
  });
}
