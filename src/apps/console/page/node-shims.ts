// The little of Node that the terminal end of src/net uses. The bundler puts these in its place.

type Listener = (...args: never[]) => void;

export class EventEmitter {
  private readonly listeners = new Map<string, Listener[]>();

  on(event: string, listener: Listener): this {
    this.listeners.set(event, [...(this.listeners.get(event) ?? []), listener]);
    return this;
  }

  emit(event: string, ...args: unknown[]): void {
    for (const listener of this.listeners.get(event) ?? []) listener(...(args as never[]));
  }
}

/** Text is always Latin-1. */
export const Buffer = {
  concat: (pieces: Uint8Array[]): Uint8Array => Uint8Array.from(pieces.flatMap((piece) => [...piece])),
  from: (data: string | Uint8Array): Uint8Array =>
    typeof data === 'string'
      ? Uint8Array.from(data, (character) => character.charCodeAt(0))
      : Object.assign(data.slice(), { toString: () => Array.from(data, (code) => String.fromCharCode(code)).join('') }),
};
