import { Then, When } from '@cucumber/cucumber';
import type { Fault } from '../src/devices/3270/printer/printer.js';
import type { Trouble } from '../src/devices/3270/printer/readiness.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { CHECKS, LIGHTS, SWITCHES, type PrinterPanel } from '../src/targets/families/printer.js';
import { defineChoice } from './support/choice.js';
import { pageLength } from './support/printer-settings.js';

const FAULTS: Record<string, Fault> = {
  'runs out of paper': 'end-of-forms',
  'has its cover opened': 'cover-open',
  'has its motor switched off': 'motor-off',
  'loses its signal': 'signal-lost',
  'is switched off': 'power-off',
  'slips and recovers': 'slip',
  ...Object.fromEntries(CHECKS.map((check) => [`has check ${check.code}`, check])),
};
const REMEDIES: Record<string, Trouble> = {
  'is loaded with paper': 'end-of-forms',
  'has its cover closed': 'cover-open',
  'has its motor switched on': 'motor-off',
  'regains its signal': 'signal-lost',
  'is switched on': 'power-off',
  'ends its tests': 'testing',
};

const named = <Name extends string>(names: readonly Name[]): [Name, Name][] => names.map((name) => [name, name]);
defineChoice('printer-fault', named(Object.keys(FAULTS)));
defineChoice('printer-remedy', named(Object.keys(REMEDIES)));
defineChoice('printer-switch', named(SWITCHES));
defineChoice('printer-state', named(['ready', 'not-ready', 'disabled', 'unavailable', 'busy']));

function panelOf(world: World): PrinterPanel {
  world.need('printer-panel');
  return world.part('printerPanel');
}

function press(this: World, name: (typeof SWITCHES)[number], times = 1): Promise<void> {
  const panel = panelOf(this);
  return this.operate(`presses the printer's ${name}${times === 1 ? '' : ` ${times} times`}`, async () => {
    for (let count = 0; count < times; count++) await panel.press(name);
  });
}

/**
 * Presses Hold Print, Enable Print, Reset, Test, Change LPI, Change Space, Change Case, Form Feed, Setup, Index,
 * Cancel Print, Buffer Reprint, PA1, PA2, Set Alternate, Hundreds, Tens, Units, Set Parameter or Reset Alternate.
 * @example When the operator presses the printer's Hold Print switch
 */
When("the operator presses the printer's {printer-switch} switch", function (this: World, name) {
  return press.call(this, name);
});

/**
 * The same, several times.
 * @example When the operator presses the printer's Tens switch 4 times
 */
When("the operator presses the printer's {printer-switch} switch {int} time(s)", function (this: World, name, times) {
  return press.call(this, name, times);
});

/**
 * Sets the page length switches, which the printer reads at power-on and when Form Feed is pressed.
 * @example When the operator sets the printer's Selector switches to 33
 */
When("the operator sets the printer's Selector switches to {int}", function (this: World, lines: number) {
  return this.operate(`sets the Selector switches to ${lines}`, () => panelOf(this).select(pageLength(lines)));
});

/**
 * A fault, now: runs out of paper, has its cover opened, has its motor switched off, loses its signal, is switched
 * off, slips and recovers, or has check NN, with a code of appendix C.
 * @example When the printer runs out of paper
 */
When('the printer {printer-fault}', function (this: World, fault: string) {
  return this.operate(`the printer ${fault}`, () => panelOf(this).fail(FAULTS[fault], 0));
});

/**
 * The same, once that many more lines have been printed.
 * @example Given the printer runs out of paper after 2 lines
 */
When('the printer {printer-fault} after {int} line(s)', function (this: World, fault: string, lines: number) {
  return this.operate(`the printer ${fault} after line ${lines}`, () => panelOf(this).fail(FAULTS[fault], lines));
});

/**
 * The end of a fault: is loaded with paper, has its cover closed, has its motor switched on, regains its signal, is
 * switched on, or ends its tests.
 * @example When the printer is loaded with paper
 */
When('the printer {printer-remedy}', function (this: World, remedy: string) {
  return this.operate(`the printer ${remedy}`, () => panelOf(this).clear(REMEDIES[remedy]));
});

/**
 * What a control unit finds: ready, busy, not ready (intervention required), disabled (an equipment check too) or
 * unavailable.
 * @example Then the control unit finds the printer not ready
 */
Then('the control unit finds the printer {printer-state}', async function (this: World, state: string) {
  const { busy, condition } = await panelOf(this).read();
  expectText("The printer's condition differs.", state, busy ? 'busy' : condition);
});

/**
 * Checks the whole panel: the lights that are on, in any order, then any status code and "alarm". "flashing" follows
 * a light or code that flashes. The lights are Ready, Hold Print, CU Signal, Check, Test, 8 LPI, Double Space and
 * Dual Case.
 * @example Then the printer's panel shows "CU Signal, Check, 01, alarm"
 */
Then("the printer's panel shows {string}", async function (this: World, written: string) {
  const { lights, flashing, status, alarm } = await panelOf(this).read();
  const shown = [
    ...LIGHTS.filter((light) => lights.includes(light)).map((light) =>
      flashing.includes(light) ? `${light} flashing` : light,
    ),
    flashing.includes('status') ? `${status} flashing` : status,
    alarm ? 'alarm' : '',
  ];
  const list = (items: string[]): string =>
    items
      .map((item) => item.trim().toLowerCase().replaceAll('-', ' '))
      .filter(Boolean)
      .sort()
      .join(', ');
  expectText("The printer's panel differs.", list(written.split(',')), list(shown));
});
