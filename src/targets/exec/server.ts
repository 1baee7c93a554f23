import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { InputError, messageOf } from '../../base/input-error.js';
import { MODELS } from '../../generated/3270/models.js';
import { Unsupported, type Device, type Setup, type Target } from '../target.js';
import {
  decode,
  fromLine,
  LONGEST_LINE,
  OPERATIONS,
  parametersOf,
  partsOf,
  PROTOCOL,
  ProtocolError,
  toLine,
  type Hello,
  type Reply,
  type Request,
} from './protocol.js';

type Methods = Record<string, (...values: unknown[]) => Promise<unknown>>;

/** The adapter's end of the protocol: serves a target that has every model, until its input ends. */
export async function serveAdapter(target: Target, input: Readable, output: Writable): Promise<void> {
  const server = new Server(target);
  try {
    for await (const line of linesOf(input)) {
      if (line.trim() !== '' && !output.write(toLine(await server.answer(line)))) await once(output, 'drain');
    }
  } finally {
    await server.close();
    await target.stop();
  }
}

/** Of a line that is too long, only enough is kept to show that it is. */
async function* linesOf(input: Readable): AsyncGenerator<string> {
  let line = '';
  for await (const text of input.setEncoding('utf8')) {
    for (const [index, piece] of (text as string).split('\n').entries()) {
      if (index > 0) {
        yield line;
        line = '';
      }
      if (line.length <= LONGEST_LINE) line += piece;
    }
  }
  yield line;
}

class Server {
  private device?: Device;

  constructor(private readonly target: Target) {}

  async answer(line: string): Promise<Reply> {
    // No request of the harness's has this id.
    let id = 0;
    try {
      const request = fromLine(line, 'request');
      id = request.id;
      return { id, result: (await this.perform(request)) ?? null };
    } catch (error) {
      if (error instanceof Unsupported) return { id, error: { kind: 'unsupported', missing: error.missing } };
      const invalid = error instanceof InputError || error instanceof ProtocolError;
      return { id, error: { kind: invalid ? 'invalid' : 'failed', message: messageOf(error) } };
    }
  }

  async close(): Promise<void> {
    const { device } = this;
    this.device = undefined;
    await device?.close();
  }

  private async perform({ op, args }: Request): Promise<unknown> {
    if (!OPERATIONS.includes(op) || op === 'settle') throw new Unsupported([op]);
    decode(op, args, 'args');
    if (op === 'hello') return this.hello();
    if (op === 'open') return this.open(args.setup as Setup);
    if (op === 'close') return this.close();
    if (!this.device) throw new InputError(`There is no device for ${op}. Send "open" first.`);
    const [name, method] = op.split('.');
    const part = (this.device as unknown as Partial<Record<string, Methods>>)[name];
    if (!part) throw new InputError(`This step needs a ${name}, which this device does not have.`);
    return part[method](...parametersOf(op).map((parameter) => args[parameter]));
  }

  private async hello(): Promise<Hello> {
    const { name, version, capabilities } = await this.target.start();
    return { protocol: PROTOCOL, name, version, capabilities, models: MODELS.map((model) => model.name) };
  }

  private async open(setup: Setup): Promise<void> {
    if (!partsOf(setup.kind)) throw new Unsupported([setup.kind]);
    decode(setup.kind, setup, 'setup');
    await this.close();
    this.device = await this.target.open(setup);
  }
}
