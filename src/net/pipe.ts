import { Duplex } from 'node:stream';

/** The two ends of a connection in memory. Each write to one is a read of the other, and closing one closes both. */
export function pipe(forTls = false): [Duplex, Duplex] {
  const end = (other: number): Duplex =>
    new Duplex({
      // Object mode keeps the reads apart, but TLS refuses it.
      readableObjectMode: !forTls,
      read: () => {},
      write: (chunk: Uint8Array, _, done) => {
        ends[other].push(chunk);
        done();
      },
      destroy: (error, done) => {
        ends[other].push(null);
        done(error);
      },
      allowHalfOpen: false,
    });
  const ends: [Duplex, Duplex] = [end(1), end(0)];
  return ends;
}
