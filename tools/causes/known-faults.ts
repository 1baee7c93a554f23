import { FAULTS } from '../../test/faults/faults.js';
import type { Planted } from './planted.js';

/** By the name of a fault in test/faults: the requirements that it breaks. */
const BREAKS: Record<string, string> = {
  'RA to the current address fills nothing': 'display.ra.all',
  'text runs off the end of the buffer': 'display.write.wrap',
  'the address runs off the end after SF': 'display.sf.wrap',
  'SF stores its attribute one position late': 'display.sf.store',
  'Erase All Unprotected misses the wrapped part of a field': 'display.eau.wrap',
  'Erase/Write with no WCC erases': 'display.ew.no-wcc',
  'SF at the end of a record reads past it': 'display.orders.cut-off display.orders.cut-off-check',
  'PA and Clear send more than the AID': 'display.rm.short keyboard.aid.pa keyboard.aid.clear',
  'an unformatted screen is sent with an SBA': 'display.rm.unformatted',
  'Read Buffer sends SF in extended field mode': 'extended.mode.extended-field',
  'Read Buffer sends no SA in character mode': 'extended.mode.character',
  "a query reply's length leaves out its heading": 'extended.reply.structure',
  'insert into a full field shifts before it overflows': 'keyboard.insert.overflow',
  'Clear leaves the buffer as it was': 'keyboard.clear.erases',
  'the keyboard is unlocked after an operator error': 'keyboard.type.protected keyboard.inhibit.go-elsewhere',
  'numeric lock refuses the minus sign': 'keyboard.numeric.accepts',
  'a non-display field shows its underscore': 'extended.inherit.unseen',
  'the parser stays in its command state after a doubled FF': 'telnet.iac.outbound',
  'a record split across reads loses its start': 'telnet.stream.split',
  'a subnegotiation split across reads is lost': 'telnet.stream.split',
  'an unknown option ends the connection': 'telnet.option.unknown',
  'DEVICE-TYPE REQUEST is malformed for an oversize screen': 'tn3270e.dynamic tn3270e.device-type',
  'no fallback when the host withdraws TN3270E': 'tn3270e.fallback',
  'the LU name is not sent to a plain host': 'tn3270.lu-name',
  'a formatted printout loses its last line end': 'printer.format.line-feed printer.final-line-feed',
  'printable characters are taken for controls': 'printer.graphics printer.graphics.small printer.graphics.037',
  'text in a non-print field is printed': 'printer.non-print',
  'a forms feed in mid-line ejects the page': 'printer.ff.invalid',
};

/** The faults that public emulators have shipped. */
export const KNOWN_FAULTS: Planted[] = FAULTS.filter(({ name }) => name in BREAKS).map(
  ({ name, file, good, bad, caughtIn }) => ({
    name,
    file: `src/${file}`,
    good,
    bad,
    folders: ['display', 'extended'].includes(caughtIn) ? ['display', 'extended', 'panels'] : [caughtIn],
    breaks: BREAKS[name].split(' '),
  }),
);
