import { InputError } from '../../base/input-error.js';
import { findModel, MODEL, oversizeProblem, type Model, type ModelName } from '../../devices/3270/datastream/models.js';
import { parseQueryReplies, QueryReplyError } from '../../devices/3270/inbound/query-replies.js';
import type { Size } from '../../devices/3270/screen-image.js';
import { CODE_PAGE_NAMES, DEFAULT_CODE_PAGE, findCodePage, type CodePageName } from '../../devices/shared/code-page.js';
import { OPTION, TERMINAL_TYPE } from '../../net/telnet/codes.js';
import { asciiText } from '../../net/telnet/encode.js';
import { readDevice, subjectOf } from '../../net/tn3270/tn3270e.js';
import { isData, type Entry } from './conversation.js';
import { sizeWords } from './explain-structured.js';
import type { Trace } from './trace.js';

/** The device that a recording was made with. */
export interface RecordedDevice {
  model: ModelName;
  codePage: CodePageName;
  oversize?: Size;
  /** The recorded terminal may have had none, so a replay has none. */
  numericLock: false;
  printer: boolean;
}

/** What the command line says, which overrides the recording. */
export interface DeviceFlags {
  model?: string;
  codePage?: string;
  oversize?: string;
}

/** x3270's default. Any screen of 80 columns fits it. */
const USUAL_MODEL = MODEL['3279-4'];

export function recordedDeviceOf(flags: DeviceFlags, entries: Entry[] = [], trace?: Trace): RecordedDevice {
  const announced = announcedType(entries);
  const [heading, agreed] = [trace?.model?.name, announced].map(modelIn);
  // The heading knows a 3279 from a 3278, but the operator may have changed the model since it was written.
  const recorded = agreed && agreed.name.at(-1) !== heading?.name.at(-1) ? agreed : heading;
  const reported = reportedSize(entries) ?? (recorded === heading ? trace?.model : undefined);
  const model = flags.model ? modelNamed(flags.model) : (recorded ?? (reported ? MODEL['3279-2'] : USUAL_MODEL));
  return {
    model: model.name,
    codePage: codePageIn(flags.codePage ? [flags.codePage] : (trace?.codePages ?? [])),
    oversize: flags.oversize ? oversizeNamed(flags.oversize, model) : flags.model ? undefined : beyond(model, reported),
    numericLock: false,
    printer: announced?.includes('3287') ?? false,
  };
}

export function describeDevice({ model, codePage, oversize, printer }: RecordedDevice): string {
  const device = printer ? '3287 printer' : model.replace('-', ' model ');
  return `a ${device}${oversize ? ` with ${sizeWords(oversize)}` : ''}, code page ${codePage}`;
}

function announcedType(entries: Entry[]): string | undefined {
  let type: string | undefined;
  for (const entry of entries) {
    if (entry.kind !== 'subnegotiation') continue;
    const { option, parameters } = entry;
    if (option === OPTION['terminal-type'].code && parameters[0] === TERMINAL_TYPE.is.code) {
      type = asciiText(parameters.subarray(1));
    } else if (option === OPTION.tn3270e.code && subjectOf(parameters) === 'device-type is') {
      // RFC 2355 section 7.1: a colour display too is called a 3278.
      type = readDevice(parameters.subarray(2)).type.replace(/3278(?=-\d-E)/, '3279');
    }
  }
  return type;
}

function reportedSize(entries: Entry[]): Size | undefined {
  for (const entry of entries) {
    try {
      if (isData(entry, 'terminal', '3270-data')) return parseQueryReplies(entry.data).usableArea;
    } catch (error) {
      if (!(error instanceof QueryReplyError)) throw error;
    }
  }
  return undefined;
}

/** Takes `3279-2`, `IBM-3278-4-E`, or a model number alone. */
function modelIn(text = ''): Model | undefined {
  const [, type = '3279', number] = /^(?:IBM-)?(?:(\d{4})-)?(\d)(?:-E)?(?:@.*)?$/i.exec(text) ?? [];
  return findModel(`${type}-${number}`);
}

function modelNamed(text: string): Model {
  return modelIn(text) ?? refuse(`There is no model ${text}. Use ${Object.keys(MODEL).join(', ')}.`);
}

function codePageIn(names: string[]): CodePageName {
  const found = names.length > 0 ? names.map(findCodePage).find(Boolean) : DEFAULT_CODE_PAGE;
  return found ?? refuse(`There is no code page ${names[0]}. Give --code-page one of ${CODE_PAGE_NAMES.join(', ')}.`);
}

function oversizeNamed(text: string, model: Model): Size {
  const [, columns, rows] = /^(\d+)x(\d+)$/i.exec(text) ?? refuse(`An oversize is COLUMNSxROWS, not "${text}".`);
  const size = { rows: Number(rows), columns: Number(columns) };
  const problem = oversizeProblem(model, size);
  return problem ? refuse(problem) : size;
}

/** `size`, if it is an oversize that `model` can have. */
function beyond(model: Model, size?: Size): Size | undefined {
  if (!size || oversizeProblem(model, size)) return undefined;
  const { rows, columns } = size;
  return rows * columns > model.alternate.rows * model.alternate.columns ? { rows, columns } : undefined;
}

function refuse(message: string): never {
  throw new InputError(message);
}
