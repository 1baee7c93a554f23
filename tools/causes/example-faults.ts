import { EXAMPLE, type Planted } from './planted.js';

function fault(name: string, breaks: string, good: string, bad: string): Planted {
  const ids = breaks.split(' ').map((id) => `display.${id}`);
  return { name, file: EXAMPLE, good, bad, folders: ['display', 'panels'], breaks: ids };
}

const STORE = 'code, (at + 1) % self.size';
const STOP = '(operands[0] & 63) << 6 | operands[1] & 63';
const REPEAT = 'self.span(at, stop) if code == RA';

/** Slips of one line in the example adapter, which shares no code with the reference emulator. */
export const EXAMPLE_FAULTS: Planted[] = [
  fault('IC goes one too far', 'ic.move', 'self.cursor = at', 'self.cursor = (at + 1) % self.size'),
  fault('SF does not advance', 'sf.store', STORE, 'code, (at + (code != SF)) % self.size'),
  fault('SBA goes one too far', 'sba.set', '    at = stop', '    at = (stop + (code == SBA)) % self.size'),
  fault('RA fills its stop address', 'ra.fill', REPEAT, 'self.span(at, stop) + [stop] if code == RA'),
  fault('RA to its own address fills nothing', 'ra.all', REPEAT, `${REPEAT} and at != stop`),
  fault(
    'RA does not wrap',
    'ra.wrap',
    REPEAT,
    'range(at, stop if stop > at else self.size) if code == RA and at != stop else self.span(at, stop) if code == RA',
  ),
  fault('RA leaves the address', 'ra.address', '    at = stop', '    at = at if code == RA else stop'),
  fault('EUA does nothing', 'eua.erase', 'if code == EUA: self.erase_input(at, stop)', 'pass'),
  fault('EUA leaves the address', 'eua.address', '    at = stop', '    at = at if code == EUA else stop'),
  fault('Write starts at 0', 'write.start', 'at, filling = self.cursor, False', 'at, filling = 0, False'),
  fault(
    'text stops at the last position',
    'write.wrap',
    STORE,
    'code, (at + 1) % self.size if code == SF else min(at + 1, self.size - 1)',
  ),
  fault('the WCC resets no tags', 'wcc.reset-mdt', 'if wcc & 0x01:', 'if False:'),
  fault('every WCC resets the tags', 'wcc.reset-mdt write.keep', 'if wcc & 0x01:', 'if True:'),
  fault(
    'EW keeps the cursor',
    'ew.home',
    'and data: self.erase(24, 80)',
    'and data: kept = self.cursor; self.erase(24, 80); self.cursor = kept % 1920',
  ),
  fault(
    'EW does not erase',
    'ew.erase',
    'and data: self.erase(24, 80)',
    'and data: kept = self.cells; self.erase(24, 80); self.cells = kept[:1920]',
  ),
  fault('EWA takes the default size', 'size.alternate', 'self.erase(*self.alternate)', 'self.erase(24, 80)'),
  fault(
    'Write erases',
    'write.keep',
    'if command in (0xF5, 0x05) and data',
    'if command in (0xF5, 0x05, 0xF1, 0x01) and data',
  ),
  fault('PT never fills', 'pt.fill', 'if filling: self.cells', 'if False: self.cells'),
  fault('PT always fills', 'pt.no-fill', 'if filling: self.cells', 'if True: self.cells'),
  fault(
    'PT stops on the attribute',
    'pt.advance',
    'at, filling = self.next_input(at),',
    'at, filling = max(self.next_input(at) - 1, 0),',
  ),
  fault(
    'RM sends nulls',
    'rm.nulls',
    '*filter(None, (self.cells[each] for each in self.span(at, end)[1:]))',
    '*(self.cells[each] for each in self.span(at, end)[1:])',
  ),
  fault("RM sends the attribute's address", 'rm.fields', '*address(at + 1)', '*address(at)'),
  fault('RM sends every field', 'rm.fields attribute.mdt', 'not whole and self.cells[at] & MDT', 'not whole'),
  fault('RM sends nothing of an unformatted buffer', 'rm.unformatted', 'elif not fields:', 'elif False:'),
  fault('RB sends attributes without SF', 'rb.attributes', '[SF, CODES[cell & 63]]', '[CODES[cell & 63]]'),
  fault('RB sends spaces for nulls', 'rb.contents', 'else [cell])', 'else [cell or 0x40])'),
  fault('a read has the AID of Enter', 'rb.heading rm.heading', '[0x60, *address', '[0x7D, *address'),
  fault('a read gives the cursor as 0', 'rb.heading rm.heading', '*address(self.cursor)', '*address(0)'),
  fault(
    'addresses are sent without their top bits',
    'address.output code.output',
    '[CODES[at % self.size >> 6], CODES[at % self.size & 63]]',
    '[at % self.size >> 6 | 0x40, at % self.size & 63 | 0x40]',
  ),
  fault('an address loses its top bit', 'address.input code.input-address', STOP, STOP.replace('[0] & 63', '[0] & 15')),
  fault('hidden fields show', 'attribute.display', 'attribute & HIDDEN == HIDDEN', 'False'),
  fault('intensified fields are hidden', 'attribute.display', 'attribute & HIDDEN == HIDDEN', 'attribute & 8'),
  fault(
    'the last field does not wrap',
    'field.wrap',
    'last = next((cell for cell in reversed(self.cells) if cell & FIELD), 0)',
    'last = 0',
  ),
  fault(
    'an attribute shows as its letter',
    'field.attribute-blank',
    'GRAPHICS.get(cell, " ")',
    'GRAPHICS.get(CODES[cell & 63] if cell & FIELD else cell, " ")',
  ),
  fault('EAU erases nothing', 'eau.erase', 'self.erase_input(0, 0)', 'pass'),
  fault('EAU keeps the tags', 'eau.mdt', 'cell & FIELD and not cell & PROTECTED else', 'False else'),
  fault(
    'EAU puts the cursor at 0',
    'eau.cursor',
    'self.cursor = 0 if wraps else self.next_input(0)',
    'self.cursor = 0',
  ),
  fault(
    'a bad address wraps',
    'sba.invalid ra.invalid eua.invalid',
    ' or stop >= self.size: return',
    ': return\n            stop %= self.size',
  ),
  fault(
    'SF drops the modified data tag',
    'attribute.mdt sf.store',
    'FIELD | operands[0] & 63',
    'FIELD | operands[0] & 62',
  ),
  fault(
    'IC advances the address',
    'ic.address',
    'if code == IC: self.cursor',
    'if code == IC: at = (at + 1) % self.size; self.cursor, _ = (at - 1) % self.size, at\n            elif False: self.cursor',
  ),
  fault(
    'small letters show as capitals',
    'code.graphics',
    'return {"rows": [text[at',
    'return {"rows": [text.upper()[at',
  ),
  fault(
    'the channel codes are unknown',
    'commands.channel-codes',
    '        if command in (0xF5, 0x05',
    '        if command is not None and command < 0x10: return\n        if command in (0xF5, 0x05',
  ),
];
