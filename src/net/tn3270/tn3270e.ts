// The codes and formats of RFC 2355, which both ends share.
import { byName } from '../../devices/shared/tables.js';
import { TN3270E_DATA_TYPES } from '../../generated/telnet/tn3270e-data-types.js';
import { TN3270E_FUNCTIONS } from '../../generated/telnet/tn3270e-functions.js';
import { TN3270E_REASONS } from '../../generated/telnet/tn3270e-reasons.js';
import { TN3270E_REQUEST_FLAGS } from '../../generated/telnet/tn3270e-request-flags.js';
import { TN3270E_RESPONSE_FLAGS } from '../../generated/telnet/tn3270e-response-flags.js';
import { TN3270E_RESPONSES } from '../../generated/telnet/tn3270e-responses.js';
import { TN3270E_WORDS } from '../../generated/telnet/tn3270e-words.js';
import { nameOf, OPTION } from '../telnet/codes.js';
import { asciiBytes, asciiText, record, subnegotiation } from '../telnet/encode.js';

export const WORD = byName(TN3270E_WORDS);
export const REASON = byName(TN3270E_REASONS);
export const FUNCTION = byName(TN3270E_FUNCTIONS);
export const DATA_TYPE = byName(TN3270E_DATA_TYPES);
export const REQUEST_FLAG = byName(TN3270E_REQUEST_FLAGS);
export const RESPONSE_FLAG = byName(TN3270E_RESPONSE_FLAGS);
export const RESPONSE = byName(TN3270E_RESPONSES);

export type Word = keyof typeof WORD;
export type Reason = keyof typeof REASON;
export type FunctionName = keyof typeof FUNCTION;
export type DataType = keyof typeof DATA_TYPE;
export type RequestFlag = keyof typeof REQUEST_FLAG;
export type ResponseFlag = keyof typeof RESPONSE_FLAG;
export type ResponseName = keyof typeof RESPONSE;

/** A data message (section 8). */
export interface Message {
  /** Undefined for a type that the RFC does not define. */
  type?: DataType;
  /** The REQUEST-FLAG byte. */
  request?: number;
  /** The RESPONSE-FLAG byte. */
  flag: number;
  sequence: number;
  data: Uint8Array;
}

const HEADER_LENGTH = 5;
/** Section 10.4: the count starts again after 32767. */
const SEQUENCE_NUMBERS = 1 << 15;

/** Undefined for a record that is too short to have a header. */
export function readMessage(bytes: Uint8Array): Message | undefined {
  if (bytes.length < HEADER_LENGTH) return undefined;
  const type = nameOf(TN3270E_DATA_TYPES, bytes[0]);
  const [, request, flag, high, low] = bytes;
  return { type, request, flag, sequence: (high << 8) | low, data: bytes.subarray(HEADER_LENGTH) };
}

/** The message as it goes on the wire. */
export function message(type: DataType, data: Uint8Array, flag = 0, sequence = 0, request = 0): Uint8Array {
  return record(Uint8Array.of(DATA_TYPE[type].code, request, flag, sequence >> 8, sequence), data);
}

/** Of CONTENTION-RESOLUTION, and so meaningless unless that has been agreed. */
export const requests = ({ request = 0 }: Message, name: RequestFlag): boolean =>
  (request & REQUEST_FLAG[name].code) !== 0;

export const nextSequence = (sequence: number): number => (sequence + 1) % SEQUENCE_NUMBERS;

/** What a RESPONSE message says. Undefined if section 10.4.1 does not define it. */
export function responseOf({ flag, data }: Message): ResponseName | undefined {
  return TN3270E_RESPONSES.find((row) => row.flag === flag && row.code === data[0])?.name;
}

/** A subnegotiation made of the RFC's words and of bytes. */
export function say(...items: (Word | Uint8Array)[]): Uint8Array {
  return subnegotiation(
    OPTION.tn3270e.code,
    items.flatMap((item) => (typeof item === 'string' ? [WORD[item].code] : [...item])),
  );
}

/** The two words that open a subnegotiation, such as "device-type is". */
export function subjectOf(parameters: Uint8Array): string {
  return Array.from(parameters.subarray(0, 2), (code) => nameOf(TN3270E_WORDS, code)).join(' ');
}

/** What follows DEVICE-TYPE REQUEST or DEVICE-TYPE IS. */
export interface DeviceRequest {
  type: string;
  /** The LU, or the pool, that is asked for or granted. */
  name?: string;
  /** True if `name` is the terminal whose partner printer is wanted. */
  associate?: boolean;
}

export function readDevice(bytes: Uint8Array): DeviceRequest {
  const at = bytes.findIndex((byte) => byte === WORD.connect.code || byte === WORD.associate.code);
  if (at < 0) return { type: asciiText(bytes) };
  const [type, name] = [bytes.subarray(0, at), bytes.subarray(at + 1)].map(asciiText);
  return { type, name, associate: bytes[at] === WORD.associate.code };
}

export function sayDevice(verb: 'request' | 'is', { type, name }: DeviceRequest): Uint8Array {
  return say('device-type', verb, asciiBytes(type), ...(name ? ['connect' as const, asciiBytes(name)] : []));
}

export const reasonOf = (code: number): Reason | undefined => nameOf(TN3270E_REASONS, code);

/** The functions in a list, less those that the RFC does not define. */
export function functionsOf(codes: Uint8Array): FunctionName[] {
  return [...codes].flatMap((code) => nameOf(TN3270E_FUNCTIONS, code) ?? []);
}

export function sayFunctions(verb: 'request' | 'is', functions: readonly FunctionName[]): Uint8Array {
  return say(
    'functions',
    verb,
    Uint8Array.from(functions, (name) => FUNCTION[name].code),
  );
}

/** Section 7.2.1: a list is accepted just as it came, or is offered back less what this end lacks. */
export function answerFunctions(
  codes: Uint8Array,
  supported: readonly FunctionName[],
): { answer: Uint8Array; agreed?: FunctionName[] } {
  const common = functionsOf(codes).filter((name) => supported.includes(name));
  if (common.length < codes.length) return { answer: sayFunctions('request', common) };
  return { answer: sayFunctions('is', common), agreed: common };
}
