import { createInterface } from 'node:readline';
import { InputError } from '../../base/input-error.js';
import { hostAndPortIn } from '../../net/address.js';

export interface KindFlags {
  emulator?: boolean;
  application?: boolean;
  host?: string;
}

export const SAMPLE_HOST = '127.0.0.1:3270';

const isAddress = (text: string): boolean => /^[\w.:%[\]-]+$/.test(text) && !!hostAndPortIn(text)?.port;

export function hostAddress(text: string): string {
  if (isAddress(text)) return text;
  throw new InputError(`Write the host as HOST:PORT, with a port from 1 to 65535; not "${text}".`);
}

/** The address of the application that a new project tests, or undefined if it tests an emulator. It asks only a person. */
export async function hostToTest({ emulator, application, host }: KindFlags): Promise<string | undefined> {
  if (application || host) return host ?? SAMPLE_HOST;
  if (emulator || !process.stdin.isTTY || !process.stdout.isTTY || process.env.CI) return undefined;
  const dialogue = createInterface({ input: process.stdin, output: process.stdout });
  const lines = dialogue[Symbol.asyncIterator]();
  const ask = async (question: string, acceptable: (answer: string) => boolean): Promise<string> => {
    for (;;) {
      dialogue.setPrompt(question);
      dialogue.prompt();
      const { value, done } = await lines.next();
      if (done) throw new InputError('\nNothing was written. Say which with --emulator or --application.');
      if (value.trim() === '' || acceptable(value.trim())) return value.trim();
    }
  };
  try {
    const kind = await ask('Does this project test an emulator or an application? [E/a] ', (answer) =>
      /^[ea]/i.test(answer),
    );
    if (!/^a/i.test(kind)) return undefined;
    return (await ask(`Where is its host, as HOST:PORT? [${SAMPLE_HOST}] `, isAddress)) || SAMPLE_HOST;
  } finally {
    dialogue.close();
  }
}
