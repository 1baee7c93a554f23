// A session with a live host, as a scenario that runs against that host again.
import { describePlace, type Place } from '../client/places.js';
import { stableTexts } from '../client/title.js';
import { describePosition, type View } from '../client/view.js';
import { KEY } from '../devices/3270/display/keyboard.js';
import { DEFAULT_CODE_PAGE } from '../devices/shared/code-page.js';
import type { Replay } from '../net/tn3270/replay.js';
import { Redactor } from '../secrets/redactor.js';
import { turnsOf, type Entry, type SessionEvent, type Turn } from './application-turns.js';
import { writeDisplay } from './display-steps.js';
import { nameField, nameSelection } from './naming.js';
import { featureText, quoted, UNQUOTABLE, type ScenarioWriter } from './writer.js';

/** Names the secrets of a recording, as environment variables. */
class SecretNames {
  readonly names: string[] = [];
  private readonly byText = new Map<string, string>();

  /** Without `textsKnown`, hidden typing was not kept, so no two entries can be told to be the same. */
  constructor(private readonly textsKnown: boolean) {}

  nameOf(text: string, label = ''): string {
    const known = this.textsKnown && this.byText.get(text);
    if (known) return known;
    const words = label
      .toUpperCase()
      .match(/[A-Z0-9]+/g)
      ?.slice(-2) ?? ['PASSWORD'];
    const stem = `APP_${words.join('_')}`;
    let name = stem;
    for (let turn = 2; this.names.includes(name); turn++) name = `${stem}_${turn}`;
    this.names.push(name);
    this.byText.set(text, name);
    return name;
  }
}

export interface Recording {
  events: SessionEvent[];
  /** A display that has seen none of the events. */
  replay: Replay;
  /** The host ended the connection. Undefined if that is not known. */
  hostHungUp?: boolean;
  writer: ScenarioWriter;
}

const PREFACE =
  'Recorded from a live session. Each screen has one check, of text that looked as if it would stay the same.';

/**
 * A scenario for each recording. `hidden` knows what non-display fields held, which no step may show. Without
 * `textsKnown`, the events have stand-ins for what was typed there. `advice` says what the feature needs in order to run.
 */
export function applicationFeature(
  title: string,
  recordings: Recording[],
  hidden: Redactor,
  textsKnown: boolean,
): { feature: string; advice: string[] } {
  const sessions = recordings.map((recording) => ({ recording, turns: turnsOf(recording.events, recording.replay) }));
  const entries = sessions.flatMap(({ turns }) => turns.flatMap((turn) => turn.entries));
  // Hosts hide such things as account numbers too, and typing one of those in the open makes it no password.
  const typed = textsKnown ? new Redactor(entries.flatMap(({ field, text }) => (field?.hidden ? [text] : []))) : hidden;
  const isSecret = ({ field, text }: Entry): boolean =>
    text !== '' && (!!field?.hidden || (field ? typed : hidden).echoes(text).size > 0);
  const secrets = new SecretNames(textsKnown);
  for (const { recording, turns } of sessions) {
    new ApplicationSteps(recording.writer, { isSecret, usableOn: (view) => usableOn(view, hidden), secrets }).write(
      recording,
      turns,
    );
  }
  const { names } = secrets;
  const advice =
    names.length > 0 ? [`Set ${names.join(' and ')}, in the environment or in .env, to what was typed.`] : [];
  return {
    feature: featureText(
      title,
      recordings.map(({ writer }) => writer),
      [PREFACE, ...advice],
    ),
    advice,
  };
}

/** A text may be cut from the middle of a secret, and too short to be known for it. So its place on the screen decides. */
function usableOn(view: View, hidden: Redactor): (text: string) => boolean {
  const echoes = [...hidden.echoes(view.text)];
  const touchesEcho = (text: string): boolean =>
    echoes.some((at) => view.text.slice(Math.max(0, at - text.length + 1), at + text.length).includes(text));
  return (text) => hidden.echoes(text).size === 0 && !touchesEcho(text) && !UNQUOTABLE.test(text);
}

interface Discretion {
  isSecret(entry: Entry): boolean;
  /** Whether a step may quote a text of this screen. */
  usableOn(view: View): (text: string) => boolean;
  secrets: SecretNames;
}

class ApplicationSteps {
  constructor(
    private readonly writer: ScenarioWriter,
    private readonly discretion: Discretion,
  ) {}

  write({ replay, hostHungUp }: Recording, turns: Turn[]): void {
    this.connect(replay, turns);
    for (const turn of turns) {
      // A host that has been called and never unlocks the keyboard has hung up, unless the terminal did first.
      const hungUp = !turn.calledHost && (hostHungUp ?? (!!turn.before && !turn.unlocked));
      if (hungUp) this.writer.step('Then', 'the application disconnects');
      this.check(turn, hungUp);
      for (const note of turn.notes) this.writer.comment(note);
      const view = turn.shown.at(-1) ?? turn.before;
      if (view && turn.calledHost) this.act(view, turn);
    }
  }

  /** The terminal of the settings will do, unless the session needed another screen size or no numeric lock. */
  private connect({ options, display }: Replay, turns: Turn[]): void {
    const { rows, columns } = display.fitted.default;
    const larger = turns.some(({ shown }) => shown.some((view) => view.text.length !== rows * columns));
    const letters = turns.some(({ entries }) => entries.some(({ numeric, text }) => numeric && /[^\d.-]/.test(text)));
    if (larger || letters) return writeDisplay(this.writer, { ...options, numericLock: !letters });
    if ((options.codePage ?? DEFAULT_CODE_PAGE) !== DEFAULT_CODE_PAGE) {
      this.writer.comment(`Recorded in code page ${options.codePage}: set host.codePage in greenbar.yaml.`);
    }
    this.writer.step('Given', 'a terminal connected to the application');
  }

  /** Text that only the last write brought is best, since waiting for it waits for the whole answer. */
  private check({ shown, before, unlocked }: Turn, hungUp: boolean): void {
    const view = shown.at(-1);
    if (!view) return;
    const texts = stableTexts(view).filter(this.discretion.usableOn(view));
    const earlier = shown.slice(0, -1).filter(({ text }) => text !== view.text);
    const absentFrom = (views: (View | undefined)[]): string | undefined =>
      texts.find((text) => !views.some((each) => each?.shows(text)));
    const text = absentFrom([before, ...earlier]) ?? absentFrom(earlier) ?? absentFrom([before]) ?? texts[0];
    if (text && (unlocked || hungUp)) this.writer.step('Then', `the screen shows ${quoted(text)}`);
    else if (text) this.writer.step('When', `the operator waits for ${quoted(text)}`);
    else if (unlocked && !hungUp) this.writer.step('Then', 'the keyboard is unlocked');
  }

  private act(view: View, { entries, selections, cursor, key }: Turn): void {
    const step = (words: string): void => this.writer.step('When', `the operator ${words}`);
    for (const entry of entries) this.enter(view, entry);
    for (const address of selections) {
      const place = nameSelection(view, address, this.discretion.usableOn(view));
      step(`selects ${place.kind === 'text' && !place.nth ? quoted(place.label) : describePlace(place, quoted)}`);
    }
    if (cursor !== undefined) step(`moves the cursor to ${describePosition(view.positionOf(cursor))}`);
    if (key) step(`presses ${KEY[key].label}`);
  }

  private enter(view: View, entry: Entry): void {
    const { writer } = this;
    const { isSecret, usableOn, secrets } = this.discretion;
    const { field, address, text } = entry;
    const place: Place = field
      ? nameField(view, field, usableOn(view))
      : { kind: 'position', ...view.positionOf(address) };
    const words = describePlace(place, quoted);
    if (text === '') return writer.step('When', `the operator clears ${words}`);
    const into = `${field ? 'into' : 'at'} ${words}`;
    if (isSecret(entry)) {
      const name = secrets.nameOf(text, place.kind === 'field after' ? place.label : undefined);
      return writer.step('When', `the operator types the secret ${name} ${into}`);
    }
    if (!UNQUOTABLE.test(text)) return writer.step('When', `the operator types ${quoted(text)} ${into}`);
    writer.step('When', `the operator ${field ? 'clears' : 'moves the cursor to'} ${words}`);
    writer.docString('When', 'the operator types', [text]);
  }
}
