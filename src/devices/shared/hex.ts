const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, '0'));

export function toHex(bytes: Iterable<number>, separator = ''): string {
  return Array.from(bytes, (byte) => PAIRS[byte]).join(separator);
}

/** `hex` is whole pairs with nothing between them. */
export function fromHex(hex: string): Uint8Array {
  return new Uint8Array(hex.length >> 1).map((_, at) => parseInt(hex.slice(2 * at, 2 * at + 2), 16));
}

/** A 16-bit number as two bytes, high first. */
export function halfword(value: number): [number, number] {
  return [value >> 8, value & 0xff];
}

export function halfwordAt(bytes: ArrayLike<number>, at: number): number {
  return (bytes[at] << 8) | bytes[at + 1];
}
