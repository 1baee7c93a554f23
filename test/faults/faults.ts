import { TELNET_FAULTS } from './telnet-faults.js';

/** A fault that a public emulator has shipped, as an edit to our source that is made only in the test's own bundle. */
export interface Fault {
  name: string;
  /** The folder of features/, or the one feature, in which a scenario must fail. */
  caughtIn: string;
  /** Under src/. */
  file: string;
  good: string;
  bad: string;
}

const fault = (name: string, caughtIn: string, file: string, good: string, bad: string): Fault => ({
  name,
  caughtIn,
  file,
  good,
  bad,
});

const WRITER = 'devices/3270/display/writer.ts';
const READS = 'devices/3270/display/reads.ts';
const KEYBOARD = 'devices/3270/display/keyboard.ts';
const DISPLAY = 'devices/3270/display/display.ts';
const VALIDATION = 'devices/3270/display/validation.ts';
const STRUCTURED = 'devices/3270/datastream/write-structured-field.ts';
const REPLY = 'devices/3270/datastream/query-reply.ts';
const PRINTOUT = 'devices/3270/printer/printout.ts';
const CONNECTION = 'net/tn3270/terminal-connection.ts';

export const FAULTS: Fault[] = [
  ...TELNET_FAULTS,
  fault('RA to the current address fills nothing', 'display', WRITER, 'stop > address', 'stop >= address'),
  fault('text runs off the end of the buffer', 'display', WRITER, 'if (++address === size) address = 0;', 'address++;'),
  fault(
    'the address runs off the end after SF',
    'display',
    WRITER,
    'this.buffer.step(this.address)',
    'this.address + 1',
  ),
  fault(
    'SF stores its attribute one position late',
    'display',
    WRITER,
    'this.store(attributeCell(attribute));',
    'this.buffer.cells[(this.address = this.buffer.step(this.address))] = attributeCell(attribute);',
  ),
  fault(
    'Erase All Unprotected misses the wrapped part of a field',
    'display',
    'devices/3270/display/buffer.ts',
    'this.eraseUnprotected(0, 0);',
    'this.eraseUnprotected(this.fields()[0] ?? 0, 0);',
  ),
  fault('Erase/Write with no WCC erases', 'display', DISPLAY, 'record.length < 2', 'record.length < 1'),
  fault(
    'SF at the end of a record reads past it',
    'display',
    'devices/3270/datastream/orders.ts',
    'if (at > record.length)',
    "if (at > record.length && order.mnemonic !== 'SF')",
  ),
  fault('PA and Clear send more than the AID', 'display', READS, "aid.read === 'short'", 'false'),
  fault(
    'an unformatted screen is sent with an SBA',
    'display',
    READS,
    'const inbound = new InboundBuilder(heading, options);',
    'const inbound = new InboundBuilder(buffer.formatted ? heading : [...heading, 0x11, 0x40, 0x40], options);',
  ),
  fault(
    'Read Buffer sends SF in extended field mode',
    'extended',
    READS,
    "this.mode.name === 'field'",
    "this.mode.name !== 'character'",
  ),
  fault(
    'Read Buffer sends no SA in character mode',
    'extended',
    READS,
    'new InboundBuilder(readHeading(buffer, aid), options)',
    'new InboundBuilder(readHeading(buffer, aid), { ...options, mode: options.mode && { ...options.mode, types: [] } })',
  ),
  fault(
    "a query reply's length leaves out its heading",
    'extended',
    'devices/3270/datastream/structured-fields.ts',
    'halfword(HEADING + data.length)',
    'halfword(data.length)',
  ),
  fault(
    'insert into a full field shifts before it overflows',
    'display',
    'devices/3270/display/editing.ts',
    'let index = firstNull;',
    'let index = firstNull < 0 ? rest.length - 1 : firstNull;',
  ),
  fault('Clear leaves the buffer as it was', 'display', KEYBOARD, 'aid === AID.clear', 'false'),
  fault(
    'the keyboard is unlocked after an operator error',
    'display',
    KEYBOARD,
    "this.inhibits.raise('go-elsewhere')",
    'undefined',
  ),
  fault(
    'numeric lock refuses the minus sign',
    'display',
    KEYBOARD,
    '!NUMERIC_CODES.has(code)',
    '(code === 0x60 || !NUMERIC_CODES.has(code))',
  ),
  fault(
    'a non-display field shows its underscore',
    'extended',
    'devices/3270/display/image.ts',
    'lookOf(NULL_CELL, attributeCell(attribute),',
    'lookOf(NULL_CELL, isAttribute(cell) ? attributeCell(attribute) : attribute,',
  ),
  fault(
    'the parser stays in its command state after a doubled FF',
    'telnet',
    'net/telnet/parser.ts',
    'return this.store(ONE_IAC);',
    "this.store(ONE_IAC); this.state = 'command'; return;",
  ),
  fault(
    'a record split across reads loses its start',
    'telnet',
    CONNECTION,
    'this.parser.push(chunk);',
    "if (this.protocol !== 'telnet') this.parser.takeData(); this.parser.push(chunk);",
  ),
  fault(
    'a subnegotiation split across reads is lost',
    'telnet',
    CONNECTION,
    'this.parser.push(chunk);',
    'this.parser.parameters = undefined; this.parser.push(chunk);',
  ),
  fault(
    'an unknown option ends the connection',
    'telnet',
    CONNECTION,
    'this.options.hear(',
    "if (!Object.values(OPTION).some(({ code }) => code === option)) return this.close('Unknown.'); this.options.hear(",
  ),
  fault(
    'DEVICE-TYPE REQUEST is malformed for an oversize screen',
    'telnet',
    'net/tn3270/identity.ts',
    'deviceType: offered ?',
    "deviceType: oversize ? 'IBM-DYNAMIC-E' : offered ?",
  ),
  fault(
    'no fallback when the host withdraws TN3270E',
    'telnet',
    CONNECTION,
    'if (protocol === this.protocol) return;',
    "if (protocol === this.protocol || this.protocol === 'tn3270e') return;",
  ),
  fault('the LU name is not sent to a plain host', 'telnet', CONNECTION, 'asciiBytes(name ?', 'asciiBytes(false ?'),
  fault(
    'a formatted printout loses its last line end',
    'printer',
    PRINTOUT,
    'if (this.skipSuppressed(platen)) this.address = address;',
    "if (this.skipSuppressed(platen)) this.address = address; else if (pass && this.lineLength) pass.end = 'carriage-return';",
  ),
  fault(
    'printable characters are taken for controls',
    'printer',
    PRINTOUT,
    '!PRINTER_ORDERS.includes(code)',
    '!PRINTER_ORDERS.includes(code & 0x7f)',
  ),
  fault('text in a non-print field is printed', 'printer', PRINTOUT, ' && !has(attribute, ATTRIBUTE.hidden)', ''),
  fault('a forms feed in mid-line ejects the page', 'printer/forms-feed', PRINTOUT, ' && !this.period', ''),
  fault(
    'a later printer takes a forms feed in mid-line for a space',
    'printer/later-rules',
    PRINTOUT,
    '!this.period',
    'false',
  ),
  fault(
    'an unknown attribute costs the rest of the screen',
    'extended/unknown',
    DISPLAY,
    'this.rules, this.passOver',
    'this.rules',
  ),
  fault(
    'an unknown structured field costs the rest of the record',
    'extended/unknown',
    STRUCTURED,
    'passOver ? {} :',
    'false ? {} :',
  ),
  fault(
    'the Character Sets reply has no CGCSGID',
    'extended/later-replies',
    REPLY,
    "loads | PARAMETER['has-cgcsgid'].value",
    'loads',
  ),
  fault(
    'the CGCSGID is always that of code page 037',
    'extended/later-replies',
    REPLY,
    'symbols.descriptors(codePage)',
    'symbols.descriptors({ characterSet: 697, number: 37 })',
  ),
  fault(
    'the Summary leaves out a reply',
    'extended/later-replies',
    REPLY,
    '...replies.map(([code]) => code)',
    '...replies.slice(0, -1).map(([code]) => code)',
  ),
  fault(
    'the RPQ name is longer than its length',
    'extended/later-replies',
    REPLY,
    '1 + RPQ_NAME.length',
    'RPQ_NAME.length',
  ),
  fault(
    'Enter is sent before a query is acknowledged',
    'extended/inbound-states',
    DISPLAY,
    'return this.retry.standing;',
    'return false;',
  ),
  fault(
    'a query is never acknowledged without keyboard restore',
    'extended/inbound-states',
    DISPLAY,
    'this.retry.acknowledgeQuery();',
    '',
  ),
  fault(
    'mandatory fill does not hold the cursor',
    'extended/mandatory-fill',
    VALIDATION,
    'if (!this.passesFill(field)) return;',
    '',
  ),
  fault('a trigger action sends every modified field', 'extended/trigger', DISPLAY, ', triggerField }', ' }'),
];
