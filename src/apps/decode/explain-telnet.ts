import { counted } from '../../base/text.js';
import type { Sizes } from '../../devices/3270/datastream/models.js';
import { toHex } from '../../devices/shared/hex.js';
import { byName } from '../../devices/shared/tables.js';
import { ENVIRON_MARKS } from '../../generated/telnet/environ-marks.js';
import { ENVIRON_VERBS } from '../../generated/telnet/environ-verbs.js';
import { TERMINAL_TYPE_VERBS } from '../../generated/telnet/terminal-type-verbs.js';
import { TN3270E_FUNCTIONS } from '../../generated/telnet/tn3270e-functions.js';
import { TN3270E_REQUEST_FLAGS } from '../../generated/telnet/tn3270e-request-flags.js';
import { TN3270E_RESPONSE_FLAGS } from '../../generated/telnet/tn3270e-response-flags.js';
import { nameOf, OPTION, optionName } from '../../net/telnet/codes.js';
import { asciiText } from '../../net/telnet/encode.js';
import { saysFollows, START_TLS } from '../../net/telnet/start-tls.js';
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
      return `IAC ${entry.name.toUpperCase()}${entry.name === 'dm' ? ', the Data Mark of a Synch' : ''}`;
    case 'encrypted':
      return 'the start of TLS; the rest is encrypted';
    case 'unfinished':
      return `an unfinished record, ${toHex(entry.data)}`;
    case 'data':
      return explainData(entry, fitted);
  }
}

function explainParameters(option: number, parameters: Uint8Array): string {
  const verb = option === OPTION['terminal-type'].code && nameOf(TERMINAL_TYPE_VERBS, parameters[0]);
  if (verb) return `${verb.toUpperCase()} ${asciiText(parameters.subarray(1))}`.trim();
  if (option === START_TLS && saysFollows(parameters)) return 'FOLLOWS';
  const action = option === OPTION['new-environ'].code && nameOf(ENVIRON_VERBS, parameters[0]);
  if (action) return [action.toUpperCase(), ...environWords(parameters.subarray(1))].join(' ');
  if (option !== OPTION.tn3270e.code) return `with parameters ${toHex(parameters)}`;
  const subject = subjectOf(parameters);
  return `${subject.toUpperCase()} ${explainObject(subject, parameters.subarray(2))}`.trim();
}

/** RFC 1572: each mark, then the name or value that it starts, if that is not empty. */
function environWords(bytes: Uint8Array): string[] {
  const items = [{ mark: '', text: '' }];
  for (let at = 0; at < bytes.length; at++) {
    const escaped = bytes[at] === byName(ENVIRON_MARKS).esc.code;
    const mark = escaped ? undefined : nameOf(ENVIRON_MARKS, bytes[at]);
    if (escaped) at++;
    if (mark) items.push({ mark: mark.toUpperCase(), text: '' });
    else items[items.length - 1].text += asciiText(bytes.subarray(at, at + 1));
  }
  return items.flatMap(({ mark, text }) => [mark, text && `'${text}'`]).filter(Boolean);
}

/** The bits of CONTENTION-RESOLUTION. RFC 2355 section 8.1.2 gives the byte a meaning only in a REQUEST. */
function requestWords({ type, request = 0 }: Message): string {
  if (type === 'request' && request === 0) return 'ERR-COND-CLEARED';
  const set = TN3270E_REQUEST_FLAGS.filter(({ code }) => request & code);
  const others = set.reduce((rest, { code }) => rest & ~code, request);
  const names = set.map(({ name }) => name.toUpperCase());
  return [...names, ...(others ? [`undefined request bits ${toHex([others])}`] : [])].join(' and ');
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
  if (message) words.push(requestWords(message));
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
