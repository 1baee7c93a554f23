import { describe, expect, it } from 'vitest';
import type { WireName } from '../../devices/rje/bsc/codes.js';
import { fromHex, toHex } from '../../devices/shared/hex.js';
import { FromStation, ToStation } from './wire.js';

// The check bytes are the worked examples of the scenarios in features/rje/line-framing.feature.

const bytesOf = (hex: string): Uint8Array => fromHex(hex.replaceAll(' ', ''));

function framesOf(scenario: WireName, station: WireName, hex: string): string[] {
  const reader = new FromStation(scenario, station);
  for (const byte of bytesOf(hex)) reader.take(byte);
  return reader.drain().map((frame) => toHex(frame));
}

describe('to a station', () => {
  const pieces = (station: WireName, hex: string) =>
    new ToStation('hercules', station).piecesOf(bytesOf(hex)).map(({ bytes, ends }) => `${toHex(bytes)} ${ends}`);

  it('cuts at the ends of frames', () => {
    expect(pieces('hercules', '2D 02C103 37 02')).toEqual(['2D enq', '02C103 block', '37 eot', '02 undefined']);
  });

  it('adds SYN, CRC and PAD for the line wire', () => {
    expect(pieces('line', '2D 02C8C5D3D3D603 1002C11010C21003')).toEqual([
      '3232322DFF enq',
      '32323202C8C5D3D3D6030B45FF block',
      '3232321002C11010C210032D58FF block',
    ]);
  });
});

describe('from a station', () => {
  it('drops SYN outside transparent text, as Hercules does', () => {
    expect(framesOf('hercules', 'hercules', '32321070 02C132C203 1002321003')).toEqual([
      '1070',
      '02C1C203',
      '1002321003',
    ]);
  });

  it('strips the line wire, or leaves it for a scenario that is about it', () => {
    const sent = '553232 1070 FF 3232 02C8C5D3D3D6030B45 FF';
    expect(framesOf('hercules', 'line', sent)).toEqual(['1070', '02C8C5D3D3D603']);
    expect(framesOf('line', 'line', sent)).toEqual(['5532321070FF', '323202C8C5D3D3D6030B45FF']);
  });

  it('does not hide a wrong check', () => {
    expect(() => framesOf('hercules', 'line', '3232 02C8C5D3D3D603450B')).toThrow(/wrong check: 32 32 02 .* 45 0B/);
  });
});
