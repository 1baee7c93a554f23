import { AID } from '../../devices/3270/datastream/codes.js';
import type { Outcome } from '../../devices/3270/datastream/rejection.js';
import type { Display } from '../../devices/3270/display/display.js';
import { asciiText } from '../telnet/encode.js';
import { readBind, type Bind } from './bind.js';
import { NvtScreen, SscpScreen } from './text-screen.js';
import type { DataType } from './tn3270e.js';

/** Whom the screen and keyboard belong to. `unbound` is TN3270E with no application yet. */
export type Mode = 'negotiating' | 'unbound' | '3270' | 'sscp-lu' | 'nvt' | 'closed';

const MODE_OF: Partial<Record<DataType, Mode>> = {
  '3270-data': '3270',
  'bind-image': '3270',
  unbind: 'unbound',
  'sscp-lu-data': 'sscp-lu',
  'nvt-data': 'nvt',
};

/** What each type of message from the host does to a display, on a connection or in a recording. */
export class ScreenModes {
  bind?: Bind;
  sscp: SscpScreen;
  nvt: NvtScreen;

  constructor(
    private readonly display: Display,
    public mode: Mode = 'negotiating',
  ) {
    this.sscp = new SscpScreen(display);
    this.nvt = new NvtScreen(display);
  }

  /** Whether data of this type has the screen. */
  shows(type: DataType): boolean {
    return MODE_OF[type] === this.mode;
  }

  take(type: DataType | undefined, data: Uint8Array): Outcome {
    if (type === 'bind-image') this.rebind(readBind(data, this.display.fitted));
    if (type === 'unbind') this.rebind(undefined);
    this.enter((type && MODE_OF[type]) ?? this.mode);
    if (type === 'sscp-lu-data') this.sscp.write(data);
    if (type === 'nvt-data') this.nvt.write(asciiText(data));
    return type === '3270-data' ? this.display.execute(data) : {};
  }

  rebind(bind?: Bind): void {
    if (bind || this.bind) this.display.setSizes(bind?.sizes ?? this.display.fitted);
    this.bind = bind;
    this.resetKeyboard(true);
  }

  /** RFC 2355 section 9.1: a change of mode erases and resets. Text has the whole screen. */
  enter(mode: Mode): void {
    if (mode === this.mode || this.mode === 'closed') return;
    this.mode = mode;
    this.display.reset(mode === '3270' ? 'default' : 'alternate');
    this.resetKeyboard(mode === '3270' || mode === 'unbound');
    this.sscp = new SscpScreen(this.display);
    this.nvt = new NvtScreen(this.display);
  }

  /** An AID's lock passes from one application to the next, and only that one's write lifts it. */
  private resetKeyboard(keepsLock: boolean): void {
    const { inhibits } = this.display.keyboard;
    const locked = keepsLock && inhibits.has('system-lock');
    inhibits.liftBy('reset');
    if (locked) inhibits.raise('system-lock');
    this.display.aid = AID.none;
  }
}
