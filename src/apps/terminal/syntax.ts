import { fail } from './fail.js';

export interface Call {
  name: string;
  args: string[];
}

/** The actions on one line of a script, each read only once the one before it has run. */
export function* callsOn(line: string): Generator<Call> {
  for (let rest = line.trim(); rest && !/^[#!]/.test(rest);) {
    const reader = new CallReader(rest);
    yield reader.call();
    rest = rest.slice(reader.at).trimStart();
  }
}

/** Reads `Name(a, "b c")`, or `Name a "b c"`, which takes the rest of the line. */
class CallReader {
  at = 0;

  constructor(private readonly text: string) {}

  call(): Call {
    const name = this.take(/[a-z0-9][\w-]*/iy) || this.error('Action name must begin with an alphanumeric character');
    if (this.take(/\s*\(/y)) return { name, args: this.bracketed() };
    if (!this.ended && !this.take(/\s+/y)) this.error('Syntax error in action name');
    const args: string[] = [];
    for (; !this.ended; this.take(/\s*/y)) args.push(this.argument(/\S*/y));
    return { name, args };
  }

  private bracketed(): string[] {
    const args: string[] = [];
    if (this.take(/\s*\)/y)) return args;
    do {
      this.take(/\s*/y);
      args.push(this.argument(/[^\s,)]*/y));
      this.take(/\s*/y);
    } while (this.take(/,/y));
    if (!this.take(/\)/y)) this.error(`Syntax error: ")" ${this.ended ? '' : 'or "," '}expected`);
    return args;
  }

  /** Within quotes, \" is a quote. Other backslashes stay, for String() to read. */
  private argument(bare: RegExp): string {
    if (!this.take(/"/y)) return this.take(bare);
    let value = '';
    while (!this.take(/"/y)) {
      if (this.ended) this.error('Syntax error: unclosed "');
      value += this.take(/\\"/y) ? '"' : this.take(/[^"\\]+|\\.?/sy);
    }
    return value;
  }

  private get ended(): boolean {
    return this.at >= this.text.length;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.at += taken.length;
    return taken;
  }

  private error(message: string): never {
    return fail(`${message} at column ${this.at + 1}`);
  }
}
