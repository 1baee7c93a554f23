import { counted } from '../../base/text.js';
import type { Sizes } from '../../devices/3270/datastream/models.js';
import { toHex } from '../../devices/shared/hex.js';
import { TERMINAL_TYPE_VERBS } from '../../generated/telnet/terminal-type-verbs.js';
import { TN3270E_FUNCTIONS } from '../../generated/telnet/tn3270e-functions.js';
import { TN3270E_RESPONSE_FLAGS } from '../../generated/telnet/tn3270e-response-flags.js';
import { nameOf, OPTION, optionName } from '../../net/telnet/codes.js';
import { asciiText } from '../../net/telnet/encode.js';
import { readBind } from '../../net/tn3270/bind.js';
import { readDevice, readMessage, reasonOf, responseOf, subjectOf, type Message } from '../../net/tn3270/tn3270e.js';
import type { Data, Entry } from './conversation.js';
import { sizeWords } from './explain-structured.js';

const optionWord = (option: number): string => optionName(option)?.toUpperCase() ?? `option ${option}`;

/** What an entry is, in one line. The orders of a 3270 record are not part of it. */
export function explainEntry(entry: Entry, fitted: Sizes): string {
  switch (entry.kind) {
    case 'negotiation':
      return `${entry.verb.toUpperCase()} ${optionWord(entry.option)}`;
    case 'subnegotiation':
      return `${optionWord(entry.option)} ${explainParameters(entry.option, entry.parameters)}`;
    case 'command':
      return `IAC ${entry.name.toUpperCase()}`;
    case 'unfinished':
      return `an unfinished record, ${toHex(entry.data)}`;
    case 'data':
      return explainData(entry, fitted);
  }
}

function explainParameters(option: number, parameters: Uint8Array): string {
  const verb = option === OPTION['terminal-type'].code && nameOf(TERMINAL_TYPE_VERBS, parameters[0]);
  if (verb) return `${verb.toUpperCase()} ${asciiText(parameters.subarray(1))}`.trim();
  if (option !== OPTION.tn3270e.code) return `with parameters ${toHex(parameters)}`;
  const subject = subjectOf(parameters);
  return `${subject.toUpperCase()} ${explainObject(subject, parameters.subarray(2))}`.trim();
}

function explainObject(subject: string, bytes: Uint8Array): string {
  if (subject === 'device-type reject')
    return `REASON ${reasonOf(bytes[1])?.toUpperCase() ?? toHex(bytes.subarray(1))}`;
  if (subject.startsWith('functions')) {
    const names = Array.from(bytes, (code) => nameOf(TN3270E_FUNCTIONS, code)?.toUpperCase() ?? toHex([code]));
    return names.join(' ') || '(none)';
  }
  const { type, name, associate } = readDevice(bytes);
  return name === undefined ? type : `${type} ${associate ? 'ASSOCIATE' : 'CONNECT'} ${name}`;
}

function explainData({ type, data, header }: Data, fitted: Sizes): string {
  const message = header && { ...(readMessage(header) as Message), data };
  const kind = type?.toUpperCase() ?? 'a data type that RFC 2355 does not define';
  const words = [message ? `${kind} (TN3270E header ${toHex(header)})` : type === 'nvt-data' && 'NVT text'];
  if (message?.sequence) words.push(`sequence number ${message.sequence}`);
  if (message?.flag && type !== 'response') words.push(nameOf(TN3270E_RESPONSE_FLAGS, message.flag) ?? false);
  switch (type) {
    case '3270-data':
    case 'sscp-lu-data':
    case 'scs-data':
      words.push(counted(data.length, 'byte'));
      break;
    case 'nvt-data':
      words.push(`'${asciiText(data)}'`);
      break;
    case 'response':
      words.push((message && responseOf(message)) ?? toHex(data));
      break;
    case 'bind-image': {
      const { application, sizes } = readBind(data, fitted);
      words.push(application && `application ${application}`);
      words.push(
        `default size ${sizeWords(sizes.default)}`,
        `alternate size ${sizeWords(sizes.alternate)}`,
        toHex(data),
      );
      break;
    }
    default:
      words.push(toHex(data));
  }
  return words.filter(Boolean).join(', ');
}
