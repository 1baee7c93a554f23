import { suggest } from '../../base/suggest.js';
import { Failure } from '../../devices/rje/bsc/failure.js';

/** What an operator can ask for. They stand for the function keys of RCSL 42-i2510. */
export interface Functions {
  command(text: string): void;
  send(file: string): void;
  run(file: string): void;
  status(): void;
  disconnect(): void;
  help(): void;
}

const COMMANDS: { name: keyof Functions; operand?: string; text: string }[] = [
  { name: 'command', operand: 'TEXT', text: 'Sends the text to the host as one card' },
  { name: 'send', operand: 'FILE', text: 'Sends a file; FILE/T is transparent' },
  { name: 'run', operand: 'FILE', text: 'Carries out a command file' },
  { name: 'status', text: 'Counts the records sent and received' },
  { name: 'disconnect', text: 'Disconnects once everything is sent and the line is free' },
  { name: 'help', text: 'Lists these commands' },
];

const usage = ({ name, operand }: (typeof COMMANDS)[number]): string => (operand ? `${name} ${operand}` : name);

export const HELP = COMMANDS.map((command) => `${usage(command).padEnd(14)}${command.text}`).join('\n');

/** Carries out one line from the console. Throws a Failure if it is not a command, so that no slip goes to the host. */
export function perform(line: string, functions: Functions): void {
  const [, word, rest] = /^\s*(\S*)\s?(.*)$/s.exec(line) as string[];
  if (word === '') return;
  const command = COMMANDS.find(({ name }) => name === word.toLowerCase());
  if (!command) {
    const names = COMMANDS.map(({ name }) => name);
    throw new Failure(
      `There is no command ${JSON.stringify(word)}.${suggest(word, names) || ' Type help for a list.'}`,
    );
  }
  const operand = rest.trim();
  if ((operand === '') !== (command.operand === undefined)) throw new Failure(`Write: ${usage(command)}`);
  // The columns of a card matter.
  functions[command.name](command.name === 'command' ? rest : operand);
}
