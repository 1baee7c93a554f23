// The two file formats of packet captures: pcap and pcapng, as the IETF's drafts of those names give them.

/** One packet, with its link layer's header. */
export interface Frame {
  /** From 1, as Wireshark numbers it. */
  number: number;
  /** The LINKTYPE of its interface. */
  link: number;
  bytes: Buffer;
}

/** The file cannot be read past here. The message ends the sentence "The capture is". */
export class Damage extends Error {}

/** The length of a packet's header, by the file's magic number: microseconds, nanoseconds, and Kuznetzov's. */
const PCAP_HEADERS = new Map([
  [0xa1b2c3d4, 16],
  [0xa1b23c4d, 16],
  [0xa1b2cd34, 24],
]);
const BLOCK = { section: 0x0a0d0d0a, interface: 1, oldPacket: 2, simplePacket: 3, packet: 6 };
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;

export function isCapture(file: Buffer): boolean {
  if (file.length < 4) return false;
  // A pcapng's first four bytes are line ends, which a text could start with; the zeros of its length it could not.
  if (file.readUInt32BE() === BLOCK.section) return file.length < 8 || file.subarray(4, 8).includes(0);
  return PCAP_HEADERS.has(file.readUInt32BE()) || PCAP_HEADERS.has(file.readUInt32LE());
}

/** Reads numbers in a file's byte order, and never past its end. */
class Fields {
  constructor(
    private readonly bytes: Buffer,
    private readonly littleEndian: boolean,
    /** What it means when something lies past the end. */
    private readonly shortfall: string,
  ) {}

  slice(at: number, length: number): Buffer {
    if (at + length > this.bytes.length) throw new Damage(this.shortfall);
    return this.bytes.subarray(at, at + length);
  }

  number(at: number, length = 4): number {
    const field = this.slice(at, length);
    return this.littleEndian ? field.readUIntLE(0, length) : field.readUIntBE(0, length);
  }
}

/** Gives each whole packet, and then throws a Damage if the file does not end there. */
export function framesOf(file: Buffer): Iterable<Frame> {
  return file.readUInt32BE() === BLOCK.section ? pcapngFrames(file) : pcapFrames(file);
}

function* pcapFrames(file: Buffer): Generator<Frame> {
  const fields = new Fields(file, PCAP_HEADERS.has(file.readUInt32LE()), 'cut short');
  const header = PCAP_HEADERS.get(fields.number(0)) as number;
  // The upper bits say whether frames end with their checksum.
  const link = fields.number(20) & 0xffff;
  for (let at = 24, number = 1; at < file.length; number++) {
    const bytes = fields.slice(at + header, fields.number(at + 8));
    yield { number, link, bytes };
    at += header + bytes.length;
  }
}

function* pcapngFrames(file: Buffer): Generator<Frame> {
  let [littleEndian, links, number] = [true, [] as number[], 0];
  for (let at = 0; at < file.length;) {
    const asLittle = new Fields(file, true, 'cut short');
    // Each section has its own byte order and interfaces.
    if (asLittle.number(at) === BLOCK.section)
      [littleEndian, links] = [asLittle.number(at + 8) === BYTE_ORDER_MAGIC, []];
    const fields = new Fields(file, littleEndian, 'cut short');
    const [type, length] = [fields.number(at), fields.number(at + 4)];
    if (length < 12 || fields.number(at + length - 4) !== length) throw new Damage('damaged');
    const body = new Fields(fields.slice(at + 8, length - 12), littleEndian, 'damaged');
    const frame = (interfaceId: number, bytes: Buffer): Frame => {
      if (interfaceId >= links.length) throw new Damage('damaged');
      return { number: ++number, link: links[interfaceId], bytes };
    };
    if (type === BLOCK.interface) links.push(body.number(0, 2));
    if (type === BLOCK.packet) yield frame(body.number(0), body.slice(20, body.number(12)));
    if (type === BLOCK.oldPacket) yield frame(body.number(0, 2), body.slice(20, body.number(12)));
    if (type === BLOCK.simplePacket) yield frame(0, body.slice(4, Math.min(body.number(0), length - 16)));
    at += length;
  }
}
