import { expect, it } from 'vitest';
import { parseQueryReplies } from './query-replies.js';
import { faultsIn } from './reply-faults.js';

/** The faults of the first reply. Each is given from its code on. */
function faults(...replies: string[]): string[] {
  const fields = replies.flatMap((hex) => {
    const data = (hex.match(/\w\w/g) ?? []).map((byte) => parseInt(byte, 16));
    return [0, data.length + 3, 0x81, ...data];
  });
  const parsed = parseQueryReplies(Uint8Array.from([0x88, ...fields]));
  return faultsIn(parsed.fields[0], parsed);
}

const area = (flags: string, unit = '00'): string => `81 ${flags} 00 0050 0018 ${unit} 00010001 00010001 09 0C 0780`;

it.each([
  [['80 80 88', '88 00 01']],
  [[area('03', '01'), 'A6 0000 0B0100 00500018 00500018']],
  [['84 00 0780 00']],
  [['85 82 00 090C 00000000 07 000000 02B90025']],
  [['86 00 04 00F4 F1F1 F200 F7F1']],
  [['95 0000 4000 4000 01 01 04010001']],
  // The example of GA23-0059 p. 6-91.
  [['A1 F8F7F7F5 00000000 07 E2E4F0F1F8F3']],
])('finds %j sound', (replies) => expect(faults(...replies)).toEqual([]));

it.each([
  [['80 80 86'], 'lists 86'],
  [['80 80', '88 00 01'], 'lacks 88'],
  [['80 80 FF', 'FF'], 'Null'],
  [[area('00')], '14-bit'],
  [[area('01', '02')], 'unit of measure'],
  [[area('01'), 'A6 0000 0B0100 00500018 0050002B'], 'no room for a screen of 80x43'],
  [['A6 0000'], 'no sizes'],
  [['A6 0000 0B0100 00500018 00000000'], 'zero'],
  [['85 00 00 090C 00000000 03'], 'no descriptor'],
  [['85 8E 10 090C 00000000 07 000000 02B90025'], 'descriptors of 13 bytes'],
  [['85 10 00 090C 00000000 03 000000'], 'extended Load PS'],
  [['85 00 00 090C 00000000 03 0280FF'], 'loadable set'],
  [['86 00 02 F1F1 00F4'], 'first pair'],
  [['86 00 02 00F4 F1F2'], 'F1 is shown as F2'],
  [['87 01 F1F1'], 'lacks the default'],
  [['87 02 00F0 F3F1'], 'F3 is not defined'],
  [['88 00 02'], 'lacks extended-field'],
  [['88 00 01 03'], '03 is reserved'],
  [['8A 07 00'], 'length'],
  [['8C 00 00 04 0B'], 'length'],
  [['A8 02 00F0'], 'length'],
  [['A8 01 00F2'], 'F2 is not defined'],
  [['84 00 0780'], 'length'],
  [['84 00 FFFF 00'], 'reserved'],
  [['95 0000 4000 4000 02 01'], 'length'],
  [['95 0000 4000 4000 01 02'], 'subset 02'],
  [['A1 00000000 00000000 05 C1C2'], 'length'],
])('finds in %j that %s', (replies, fault) => expect(faults(...replies)).toEqual([expect.stringContaining(fault)]));
