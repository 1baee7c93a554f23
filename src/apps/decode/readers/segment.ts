// Takes the link and IP layers off a packet. RFC 791, RFC 8200 and RFC 9293 give the headers.
import type { Frame } from './capture-file.js';

/** A TCP segment. Each end is ADDRESS:PORT. */
export interface Segment {
  /** Of its packet. */
  number: number;
  source: string;
  destination: string;
  sequence: number;
  syn: boolean;
  ack: boolean;
  fin: boolean;
  reset: boolean;
  data: Buffer;
  /** Of the data that was sent. It is more than was kept if the capture had a snapshot length. */
  length: number;
}

const ETHER_TYPES = { ip: [0x0800, 0x86dd], vlan: [0x8100, 0x88a8, 0x9100] };
const TCP = 6;
/** Hop-by-hop options, routing and destination options. */
const IPV6_EXTENSIONS = [0, 43, 60];

/** What follows a header that has an EtherType at `typeAt` and ends at `end`, if that is an IP packet. */
function afterType(frame: Buffer, typeAt: number, end: number): Buffer | undefined {
  for (; end <= frame.length; typeAt = end + 2, end += 4) {
    const type = frame.readUInt16BE(typeAt);
    if (!ETHER_TYPES.vlan.includes(type)) return ETHER_TYPES.ip.includes(type) ? frame.subarray(end) : undefined;
  }
  return undefined;
}

/** The link layers, with their LINKTYPE numbers. */
export const LINKS: { types: number[]; packetIn(frame: Buffer): Buffer | undefined }[] = [
  // Ethernet, and the loopback of Linux.
  { types: [1], packetIn: (frame) => afterType(frame, 12, 14) },
  // The "any" device of Linux, in its two versions.
  { types: [113], packetIn: (frame) => afterType(frame, 14, 16) },
  { types: [276], packetIn: (frame) => afterType(frame, 0, 20) },
  // The loopback of Windows, macOS and the BSDs.
  { types: [0, 108], packetIn: (frame) => frame.subarray(4) },
  // Raw IP, as on a VPN.
  { types: [101, 12, 14, 228, 229], packetIn: (frame) => frame },
];

interface Datagram {
  addresses: string[];
  /** Where the TCP header starts. */
  start: number;
  /** The length that the packet had on the wire. */
  end: number;
}

/** Undefined unless it carries TCP. Of a packet that was split up, only the first fragment does. */
function datagramOf(packet: Buffer): Datagram | undefined {
  const version = packet[0] >> 4;
  if (version === 4 && packet.length >= 20) {
    const start = (packet[0] & 0xf) * 4;
    if (packet[9] !== TCP || start < 20 || (packet.readUInt16BE(6) & 0x1fff) !== 0) return undefined;
    // A sender that leaves segmentation to its network card writes no length.
    const end = packet.readUInt16BE(2) || packet.length;
    return { addresses: [12, 16].map((at) => packet.subarray(at, at + 4).join('.')), start, end };
  }
  if (version !== 6 || packet.length < 40) return undefined;
  let [next, start] = [packet[6], 40];
  while (IPV6_EXTENSIONS.includes(next) && start + 2 <= packet.length) {
    [next, start] = [packet[start], start + 8 * (packet[start + 1] + 1)];
  }
  const addresses = [8, 24].map((at) => `[${packet.toString('hex', at, at + 16).replace(/(.{4})\B/g, '$1:')}]`);
  const length = packet.readUInt16BE(4);
  return next === TCP ? { addresses, start, end: length ? 40 + length : packet.length } : undefined;
}

/** Undefined for a packet that is not TCP. */
export function segmentOf({ number, link, bytes }: Frame): Segment | undefined {
  const packet = LINKS.find(({ types }) => types.includes(link))?.packetIn(bytes);
  const datagram = packet && datagramOf(packet);
  if (!datagram) return undefined;
  const { addresses, start, end } = datagram;
  // Ethernet pads a short packet.
  const tcp = packet.subarray(start, end);
  const header = (tcp[12] >> 4) * 4;
  if (tcp.length < 14 || header < 20 || start + header > end) return undefined;
  const [source, destination] = addresses.map((address, index) => `${address}:${tcp.readUInt16BE(2 * index)}`);
  const [fin, syn, reset, , ack] = [0, 1, 2, 3, 4].map((bit) => (tcp[13] & (1 << bit)) !== 0);
  const [sequence, data] = [tcp.readUInt32BE(4), tcp.subarray(header)];
  return { number, source, destination, sequence, syn, ack, fin, reset, data, length: end - start - header };
}

/** The most that may follow an IP packet in its frame: Ethernet's padding and checksum. */
const MOST_TRAILER = 10;

/** A hex dump does not say what its link layer is, or that it is a packet at all. The IP header's length must fit. */
export function linkOf(bytes: Buffer): number | undefined {
  return LINKS.find(({ packetIn }) => {
    const packet = packetIn(bytes);
    const datagram = packet && datagramOf(packet);
    return datagram && datagram.end <= packet.length && packet.length - datagram.end <= MOST_TRAILER;
  })?.types[0];
}
