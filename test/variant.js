// For `node --import`: makes the reference display differ in the ways that VARIANT names.
import { Buffer } from 'node:buffer';
import { Display } from '../dist/src/devices/3270/display/display.js';

const ways = process.env.VARIANT.split(',');
const hex = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();

/** The orders and characters of a read, each in hex. */
function partsOf(reply) {
  const parts = [hex(reply.subarray(0, 3))];
  for (let at = 3, length; at < reply.length; at += length) {
    length = { 0x08: 2, 0x11: 3, 0x1d: 2, 0x28: 3, 0x29: 2 + 2 * reply[at + 1] }[reply[at]] ?? 1;
    parts.push(hex(reply.subarray(at, at + length)));
  }
  return parts;
}

const pairsBackwards = (part) =>
  part.startsWith('29') ? part.slice(0, 4) + part.slice(4).match(/..../g).reverse().join('') : part;

/** Each SA waits for a character that is not a null, and is then sent only if it changes something. */
function noSaBeforeNull(parts) {
  const [sent, wanted] = [{}, {}];
  return parts.flatMap((part) => {
    if (part.startsWith('28')) return ((wanted[part.slice(2, 4)] = part.slice(4)), []);
    if (/^(00$|11|29)/.test(part)) return [part];
    const changed = Object.entries(wanted).filter(([type, value]) => value !== (sent[type] ?? '00'));
    Object.assign(sent, wanted);
    return [...changed.map(([type, value]) => `28${type}${value}`), part];
  });
}

function queryReplies(reply, monochrome) {
  const fields = [];
  for (let at = 1, length; at < reply.length; at += length) {
    length = (reply[at] << 8) | reply[at + 1];
    let field = [...reply.subarray(at + 2, at + length)];
    if (ways.includes('no-character-mode') && field[1] === 0x88) field = [0x81, 0x88, 0, 1];
    if (ways.includes('no-monochrome-colour') && monochrome) {
      if (field[1] === 0x86) continue;
      if (field[1] === 0x80) field = field.filter((code) => code !== 0x86);
    }
    fields.push(0, field.length + 2, ...field);
  }
  return Uint8Array.from([0x88, ...fields]);
}

const { execute } = Display.prototype;
Display.prototype.execute = function (record, ...rest) {
  if (ways.includes('no-character-mode') && /^F3.*00..090002/.test(hex(record))) return {};
  const outcome = execute.call(this, record, ...rest);
  const { reply } = outcome;
  if (!reply || reply.length < 3) return outcome;
  if (reply[0] === 0x88 && reply[1] === 0) return { ...outcome, reply: queryReplies(reply, !this.model.colour) };
  let parts = partsOf(reply);
  if (ways.includes('pairs-backwards')) parts = [parts[0], ...parts.slice(1).map(pairsBackwards)];
  if (ways.includes('no-sa-before-null')) parts = [parts[0], ...noSaBeforeNull(parts.slice(1))];
  return { ...outcome, reply: Uint8Array.from(Buffer.from(parts.join(''), 'hex')) };
};
