import { InputError } from '../../base/input-error.js';
import { PeerError } from '../../base/peer-error.js';
import type { Program } from '../program.js';
import { Unsupported } from '../target.js';
import { fromLine, LONGEST_LINE, ProtocolError, toLine, type Reply } from './protocol.js';
import { readResult } from './results.js';
import { lackBehind } from './refusals.js';

const QUOTED = 300;
const MESSAGE_KEPT = 2000;

const cut = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}… (${text.length} characters)` : text;

/** The harness's end of the conversation with one adapter process. */
export class AdapterProcess {
  /** Why the process is of no more use, once a caller has been told. */
  failure?: PeerError;
  /** The capabilities that results must live up to. */
  promised: readonly string[] = [];
  private lastId = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly program: Program) {}

  /** One request is outstanding at a time, however many callers there are. */
  call(op: string, args: Record<string, unknown> = {}): Promise<unknown> {
    const answer = this.queue.then(() => this.guard(() => this.exchange(op, args)));
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** Does something with the adapter or its emulator. If either fails, the process is ended. */
  async guard<T>(action: () => Promise<T>): Promise<T> {
    if (this.failure) throw this.failure;
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof PeerError)) throw error;
      this.failure ??= error;
      await this.stop();
      throw this.failure;
    }
  }

  stop(): Promise<void> {
    return this.program.stop();
  }

  private async exchange(op: string, args: Record<string, unknown>): Promise<unknown> {
    const id = ++this.lastId;
    const request = toLine({ id, op, args });
    if (request.length > LONGEST_LINE) throw new InputError(`A request may have at most ${LONGEST_LINE} characters.`);
    this.program.write(request);
    const [line] = await this.program
      .readThrough(() => true, op)
      .catch((error: Error) => {
        throw this.peerError(error.message, request);
      });
    try {
      const reply = fromLine(line, 'reply');
      if (reply.id !== id) throw new ProtocolError(`reply.id must be ${id}, not ${reply.id}`);
      if (reply.error) throw this.errorOf(reply.error, op, args, request);
      return readResult(op, reply.result, this.promised);
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      throw this.peerError(`${this.program.name} gave a bad reply to ${op}: ${error.message}.`, request, line);
    }
  }

  private errorOf(
    { kind, message, missing }: NonNullable<Reply['error']>,
    op: string,
    args: Record<string, unknown>,
    request: string,
  ): Error {
    const said = cut(message || 'It gave no reason.', MESSAGE_KEPT);
    if (kind === 'unsupported') {
      const lack = op === 'hello' ? [op] : lackBehind(op, args, missing ?? [], this.promised);
      if (lack) return new Unsupported(lack);
      const lacking = missing?.length ? ` It says that it lacks ${cut(missing.join(', '), QUOTED)}.` : '';
      return this.peerError(
        `${this.program.name} answered "unsupported" to ${op}, an operation of what it claims.${lacking}`,
        request,
      );
    }
    if (kind === 'invalid') return new InputError(said);
    return this.peerError(`${this.program.name} failed in ${op}: ${said}`, request);
  }

  private peerError(message: string, request: string, reply?: string): PeerError {
    const stderr = this.program.stderr.trim();
    const lines = [message, `Request: ${cut(request.trimEnd(), QUOTED)}`];
    if (reply !== undefined) lines.push(`Reply:   ${cut(reply, QUOTED) || '(an empty line)'}`);
    if (!message.includes(stderr)) lines.push(`Its standard error ends: ${stderr}`);
    return new PeerError(lines.join('\n'));
  }
}
