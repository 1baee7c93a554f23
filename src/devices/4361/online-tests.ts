import { ONLINE_TESTS } from '../../generated/adapter/online-tests.js';
import type { Keystroke } from '../3270/display/keyboard.js';
import { toHex } from '../shared/hex.js';
import type { TestState } from './display-port.js';
import { keyOf, type DisplayPort } from './display-port.js';
import type { Port } from './port.js';
import type { AdapterUnderTest } from './under-test.js';

type TestName = (typeof ONLINE_TESTS)[number]['name'];

const REQUEST = /^(?<port>\d*)\/(?<number>\d)$/;
const REQUEST_CHARACTER = /[\d/]/;
const PATTERN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const line = (port: Port, ...facts: (string | number)[]): string => [port.number, port.entry.type, ...facts].join(' ');

/** Does a test to `device`, or to `all`, and gives its lines. The manual leaves their layout open. */
const RUN: Record<TestName, (device: Port, all: Port[]) => string[]> = {
  'communication-path': (device) => [line(device, device.state === 'off' ? 'DOES NOT ANSWER' : 'ANSWERS'), PATTERN],
  'error-statistics': (_, all) => all.map((port) => line(port, port.errors)),
  'device-status': (_, all) => all.map((port) => line(port, port.state.toUpperCase())),
  'reset-logs': (_, all) => {
    for (const port of all) port.errors = 0;
    return [];
  },
  'control-block': (device) => [
    line(
      device,
      `ADDRESS 0${toHex([device.entry.address])} PENDING`,
      toHex(device.pending.map(({ status }) => status)),
    ),
  ],
  'colour-convergence': () => ['+'],
};

/** The TEST key, and the tests that it leads to. GA33-1575 pp. 3-10, E-1 and E-2. */
export class OnlineTests {
  constructor(private readonly adapter: AdapterUnderTest) {}

  /** The one display that has the manual convergence routine. */
  get converging(): DisplayPort | undefined {
    return this.adapter.displays.find(({ test }) => test?.running === 'colour-convergence');
  }

  /** True if the keystroke goes no further. The characters of a request go on, to be shown. */
  take(port: DisplayPort, stroke: Keystroke): boolean {
    const { test } = port;
    const key = keyOf(stroke);
    if (key === 'test') {
      port.test = test ? undefined : { request: '' };
      port.display.reset('default');
      port.display.keyboard.press('reset');
    } else if (!test || key === 'reset' || key === 'dev-cncl') {
      return false;
    } else if ('character' in stroke && REQUEST_CHARACTER.test(stroke.character)) {
      if (test.running) this.show(port);
      (port.test as TestState).request += stroke.character;
      return false;
    } else if (key === 'clear') {
      this.show(port);
    } else if (key !== 'enter' || !this.run(port, test.request)) {
      port.inhibits.raise('minus-function');
    }
    return true;
  }

  /** The system console takes the convergence routine away. */
  endConvergence(): void {
    const port = this.converging;
    if (!port) return;
    this.show(port);
    port.inhibits.raise('time');
  }

  /** False for a request that is refused. */
  private run(port: DisplayPort, request: string): boolean {
    const { inPortOrder, manOp } = this.adapter;
    const asked = REQUEST.exec(request)?.groups ?? {};
    const test = ONLINE_TESTS.find(({ number }) => number === Number(asked.number));
    const device = asked.port ? inPortOrder.find(({ entry }) => entry.port === Number(asked.port)) : port;
    if (!test || !device || manOp) return false;
    if (test.name === 'colour-convergence' && !this.canConverge(port)) return false;
    this.show(port, test.name, [`TEST ${test.number} ${test.title}`, ...RUN[test.name](device, inPortOrder)]);
    return true;
  }

  private canConverge({ display, options }: DisplayPort): boolean {
    return display.model.colour && options.manualConvergence !== false && !this.converging;
  }

  /** Starts a new screen, with the cursor under its lines. */
  private show(port: DisplayPort, running?: TestName, lines: string[] = []): void {
    port.test = { request: '', running };
    port.display.reset('default');
    const { buffer, codePage } = port.display;
    for (const text of lines) {
      buffer.cells.set(
        Array.from(text, (character) => codePage.code(character) as number),
        buffer.cursor,
      );
      buffer.cursor += buffer.columns;
    }
  }
}
