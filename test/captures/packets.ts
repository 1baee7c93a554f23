// Writes captures, for tests that need a packet lost, repeated or out of order.

export interface Packet {
  /** The source's port, and the destination's. */
  ports: [number, number];
  sequence: number;
  data?: Uint8Array;
  flags?: number;
}

export const [FIN, SYN, ACK] = [0x01, 0x02, 0x10];
const hex = (text: string): Buffer => Buffer.from(text.replaceAll(' ', ''), 'hex');
const digits = (value: number, count: number): string => (value >>> 0).toString(16).padStart(count, '0');

export function ipPacket({ ports, sequence, data = Buffer.of(), flags = ACK }: Packet, version = 4): Buffer {
  const tcp = `${digits(ports[0], 4)} ${digits(ports[1], 4)} ${digits(sequence, 8)} 00000000 50 ${digits(flags, 2)} ffff 00000000`;
  const ip =
    version === 4
      ? `4500 ${digits(40 + data.length, 4)} 0000 4000 4006 0000 7f000001 7f000001`
      : `60000000 ${digits(20 + data.length, 4)} 0640 ${`${'00'.repeat(15)}01`.repeat(2)}`;
  return Buffer.concat([hex(ip + tcp), data]);
}

/** Big-endian, which the real capture beside this is not. Each frame is `header`, in hex, and then an IP packet. */
export function pcapOf(packets: Packet[], link = 101, header = '', version = 4): Buffer {
  const frames = packets.map((packet) => Buffer.concat([hex(header), ipPacket(packet, version)]));
  return Buffer.concat([
    hex(`a1b2c3d4 00020004 00000000 00000000 0000ffff ${digits(link, 8)}`),
    ...frames.flatMap((frame) => [hex('00'.repeat(8) + digits(frame.length, 8).repeat(2)), frame]),
  ]);
}
