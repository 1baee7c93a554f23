import { PeerError } from '../../base/peer-error.js';
import type { Position, Size } from '../../devices/3270/screen-image.js';
import type { Program } from '../program.js';

/** The answer to one action: data lines, a status line, then "ok" or "error". */
export interface Answer {
  ok: boolean;
  data: string[];
  locked: boolean;
  size: Size;
  cursor: Position;
}

const STATUS = /^([ULE]) \S+ \S+ \S+ \S+ \S+ ([1-9]\d*) ([1-9]\d*) (\d+) (\d+) \S+ \S+\s*$/;

/** s3270's scripting protocol, on the standard input and output of a program. */
export class S3270Process {
  private readonly posted: string[] = [];
  private readonly undoings: string[] = [];

  constructor(readonly program: Program) {}

  /** An action has been posted, and its answer is unread. */
  get owing(): boolean {
    return this.posted.length > 0;
  }

  /** Sends an action whose answer is of no interest, and may be long in coming. `undo` goes before the next `attempt`. */
  post(action: string, undo?: string): void {
    if (undo) this.undoings.push(undo);
    this.program.write(`${action}\n`);
    this.posted.push(action);
  }

  /** Sends the actions together, and gives their answers, refusals too. */
  async attempt(actions: string[]): Promise<Answer[]> {
    for (const undo of this.undoings.splice(0)) this.post(undo);
    this.program.write(actions.map((action) => `${action}\n`).join(''));
    const answers: Answer[] = [];
    const posted = this.posted.splice(0);
    for (const action of [...posted, ...actions]) {
      const lines = await this.program.readThrough((line) => line === 'ok' || line === 'error', action);
      answers.push(this.parse(lines, action));
    }
    return answers.slice(posted.length);
  }

  /** As `attempt`, but a refusal is the program's failure. */
  async run(...actions: string[]): Promise<Answer[]> {
    const answers = await this.attempt(actions);
    const refused = answers.findIndex(({ ok }) => !ok);
    if (refused < 0) return answers;
    throw new PeerError(`${this.program.name} refused ${actions[refused]}: ${answers[refused].data.join(' ')}`);
  }

  private parse(lines: string[], action: string): Answer {
    const statusLine = lines.at(-2) ?? '';
    const status = STATUS.exec(statusLine);
    if (!status) {
      const found = JSON.stringify(statusLine.slice(0, 200));
      const error = new PeerError(`${this.program.name} answered ${action} with ${found}, not a 12-field status line.`);
      this.program.watch.fail(error);
      throw error;
    }
    const [rows, columns, row, column] = status.slice(2).map(Number);
    return {
      ok: lines.at(-1) === 'ok',
      data: lines.slice(0, -2).flatMap((line) => (line.startsWith('data:') ? [line.slice('data: '.length)] : [])),
      locked: status[1] !== 'U',
      size: { rows, columns },
      cursor: { row: row + 1, column: column + 1 },
    };
  }
}
