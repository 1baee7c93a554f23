import { operationCheck, type Outcome } from './rejection.js';

/** What a Read Partition has asked for. GA23-0059 calls it the inbound operation, or INOP. */
interface InboundOperation {
  query: boolean;
  read(): Uint8Array;
}

/**
 * The retry read state, GA23-0059 pp. 3-19 to 3-25. From a Read Partition until the host acknowledges its reply, Read
 * Modified repeats that reply, and the operator cannot call the host.
 */
export class RetryState {
  private operation?: InboundOperation;

  /** A period device never enters the state. */
  constructor(private readonly period: boolean) {}

  get standing(): boolean {
    return this.operation !== undefined;
  }

  /** Carries out a Read Partition. */
  begin(operation: InboundOperation): Outcome {
    if (!this.period) this.operation = operation;
    return { reply: operation.read() };
  }

  /** The answer to Read Modified; undefined in the normal read state. */
  repeat(): Uint8Array | undefined {
    return this.operation?.read();
  }

  /** p. 3-24: any command but a read acknowledges a query. */
  acknowledgeQuery(): void {
    if (this.operation?.query) this.acknowledge();
  }

  acknowledge(): void {
    this.operation = undefined;
  }
}

/** p. 3-20. */
export const STILL_RETRYING = operationCheck('Read Partition comes before the last read is acknowledged');
