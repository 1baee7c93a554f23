import { InvalidArgumentError, Option, type Command } from 'commander';
import { decode, type DecodeOptions } from '../apps/decode/decode.js';
import { FORMATS, inputOf, type Format } from '../apps/decode/input.js';
import { bare, listing } from '../apps/decode/listing.js';
import { InputError } from '../base/input-error.js';
import { CHARACTER_SETS } from '../generated/3250/character-sets.js';
import { WIRES } from '../generated/bsc/wires.js';
import { addDeviceOptions } from './options.js';
import { checkOutput, writeOutput } from './output-file.js';
import { tellShortfall } from './shortfall.js';

const EXAMPLE = `
What it prints is byte notation with comments, which "the host sends" reads back as the same bytes.

Examples:
  greenbar decode F5C311C15A1D60C1
  greenbar decode --draw --svg screen.svg session.trc
  greenbar decode --device sense 0080000C`;

const choice = (flags: string, description: string, choices: readonly { name: string }[] | string[]): Option =>
  new Option(flags, description).choices(choices.map((each) => (typeof each === 'string' ? each : each.name)));

export function addCommand(program: Command): void {
  const command = program
    .command('decode')
    .description('explain hex, a dump, a packet capture or an x3270 trace, order by order')
    .argument('[input...]', 'hex or byte notation, or one file (default: standard input)')
    .addOption(
      choice('--device <device>', 'whose bytes they are (default: guessed)', [
        '3270',
        '3287',
        '3250',
        'bsc',
        'status',
        'sense',
      ]),
    )
    .addOption(choice('--from <end>', 'who sent a 3270 record (default: guessed)', ['host', 'terminal']))
    .addOption(choice('--format <format>', 'what the file holds (default: detected)', [...FORMATS]))
    .option('--telnet', 'the bytes have Telnet framing');
  addDeviceOptions(command)
    .addOption(choice('--wire <wire>', 'for BSC (default: line, if it starts with SYN)', WIRES))
    .addOption(choice('--character-set <set>', 'for a 3250', CHARACTER_SETS))
    .option('--origin <address>', "the address of a 3250 program's first byte, in hex", origin)
    .option('--bare', 'print each record on one line, with no explanation')
    .option('--draw', 'also draw the last screen, the paper or the picture, as text')
    .option('--svg <file>', 'draw it to an SVG file')
    .option('--force', 'replace that file if it exists')
    .addHelpText('after', EXAMPLE)
    .action((words, flags) => decodeAction(words, flags));
}

function origin(text: string): number {
  if (/^(0x)?[0-7]?[0-9a-f]{0,2}[02468ace]$/i.test(text)) return parseInt(text, 16);
  throw new InvalidArgumentError('Give an even address in hex, from 0000 to 7FFE.');
}

interface DecodeFlags extends DecodeOptions {
  format?: Format;
  bare?: boolean;
  draw?: boolean;
  svg?: string;
  force?: boolean;
}

async function decodeAction(words: string[], flags: DecodeFlags): Promise<void> {
  const input = await inputOf(words, flags.format);
  tellShortfall(input);
  const { sections, draw } = decode(input, flags);
  const drawing = flags.draw || flags.svg ? draw?.() : undefined;
  if ((flags.draw || flags.svg) && !drawing) throw new InputError('Only a screen, paper or 3250 picture can be drawn.');
  if (flags.svg) checkOutput(flags.svg, flags.force);
  const records = sections.filter(({ lines }) => lines.length > 0);
  process.stdout.write(flags.bare ? records.map(({ lines }) => `${bare(lines)}\n`).join('') : listing(sections));
  if (!drawing) return;
  const { drawingSvg, drawingText } = await import('../apps/decode/draw.js');
  if (flags.draw) process.stdout.write(`\n${drawingText(drawing)}`);
  if (flags.svg) writeOutput(flags.svg, drawingSvg(drawing), flags.force);
}
