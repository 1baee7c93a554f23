import { PeerError } from '../base/peer-error.js';

/** The screen does not show what was asked for. A later write of the host's may cure that, so a wait tries again. */
export class NotShown extends PeerError {}

/** A keystroke never reached the screen, or was wiped from it before it reached the host. */
export class LostKeystroke extends PeerError {}

/** What a terminal's methods reject with when the host, or its screen, is not as expected. Secrets are masked in it. */
export class TerminalError extends PeerError {
  override name = 'TerminalError';

  constructor(
    /** The message, without the screen. */
    readonly reason: string,
    /** The rows of the screen at that moment. */
    readonly rows: string[],
    /** The screen as the message shows it. Empty where a report shows the screen itself. */
    picture: string,
  ) {
    super(picture ? `${reason}\n\n${picture}` : reason);
  }
}
