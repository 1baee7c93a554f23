import { findModel } from '../../devices/3270/datastream/models.js';
import type { Dialogue as Exchange } from '../../net/transfer/host.js';
import { Panel, PanelError, type Answer } from '../../panels/index.js';
import { Files } from './files.js';
import { menu } from './menu.js';
import { FORMAT, text, type Complaint, type Screen } from './screen.js';
import { SIGN_ON, signOn } from './sign-on.js';

const TOO_SMALL = new Panel({ rows: 12, columns: 40 }, [text(1, 1, 'THIS HOST NEEDS 24 ROWS OF 80 COLUMNS')]);

/** One terminal's dialogue with the sample application. It does no I/O, and shares only its files. */
export class Dialogue {
  private readonly menu: Screen;
  private screen: Screen;
  /** The program that has the line. */
  private running?: Exchange<Screen>;
  private readonly extended: boolean;
  private readonly tooSmall: boolean;

  /** `terminalType` is the Telnet one, such as IBM-3279-2-E. */
  constructor(terminalType: string, files = new Files()) {
    this.menu = menu(new Set(), files);
    this.screen = signOn(this.menu);
    this.extended = /-E$|DYNAMIC/i.test(terminalType);
    const model = findModel(/\d+-\d+/.exec(terminalType)?.[0] ?? '');
    this.tooSmall = model !== undefined && model.default.rows < FORMAT.rows;
  }

  /** The record that shows the present panel afresh. */
  draw(): Uint8Array {
    if (this.tooSmall) return TOO_SMALL.write();
    return this.screen.panel.write({ ...this.screen.content, extended: this.extended });
  }

  /** How long after it was shown the present panel gives way to another by itself. Undefined if it does not. */
  get pauseMs(): number | undefined {
    return this.screen.next?.afterMs;
  }

  /** The record that follows the pause. */
  proceed(): Uint8Array {
    return this.show(this.screen.next?.screen ?? this.screen);
  }

  /** The record that answers this one. Undefined when it is time to hang up. */
  reply(record: Uint8Array): Uint8Array | undefined {
    if (this.tooSmall) return undefined;
    if (this.running) return this.advance(this.running.next(record));
    const answer = this.read(record);
    if (!answer || answer.aid === 'clear') return this.draw();
    const signedOn = this.screen.panel !== SIGN_ON;
    if (answer.aid === 'pf12') return signedOn ? this.show(signOn(this.menu, 'YOU ARE SIGNED OFF')) : undefined;
    if (answer.aid === 'pf9' && signedOn) return this.show(this.menu);
    const outcome = this.screen.answer(answer) ?? { error: 'THAT KEY DOES NOTHING HERE' };
    if ('program' in outcome) return this.advance((this.running = outcome.program(this.extended)).next());
    return 'error' in outcome ? this.complain(outcome) : this.show(outcome);
  }

  /** The terminal has gone, so a program gives up what it holds. */
  end(): void {
    this.running?.return(this.screen);
  }

  private advance({ done, value }: IteratorResult<Uint8Array, Screen>): Uint8Array {
    if (!done) return value;
    this.running = undefined;
    return this.show(value);
  }

  /** Undefined for a record that no 3270 would send. */
  private read(record: Uint8Array): Answer | undefined {
    try {
      const answer = this.screen.panel.read(record);
      for (const name of answer.modified) answer.values[name] &&= answer.values[name].trim();
      return answer;
    } catch (error) {
      if (error instanceof PanelError) return undefined;
      throw error;
    }
  }

  private show(screen: Screen): Uint8Array {
    this.screen = screen;
    return this.draw();
  }

  /** The modified data tags stay on, so the next answer is whole and nothing need be kept of this one. */
  private complain({ error, field, content }: Complaint): Uint8Array {
    return this.screen.panel.update({
      values: { ...content?.values, message: error },
      attributes: { ...content?.attributes, message: { colour: 'red' } },
      cursor: field,
      alarm: true,
      resetMdt: false,
      extended: this.extended,
    });
  }
}
