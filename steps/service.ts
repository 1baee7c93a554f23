import { Given, Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import type { MachineCheck, Service } from '../src/targets/families/station.js';
import './4361.js';
import { defineChoice } from './support/choice.js';

const PARTS: Record<string, MachineCheck> = {
  battery: 'battery',
  'convergence circuitry': 'convergence-circuitry',
  'convergence storage': 'convergence-storage',
};

defineChoice('failing-part', Object.entries(PARTS));

function serviceOf(world: World, capability: 'online-tests' | 'convergence'): Service {
  world.need(capability);
  return world.part('service');
}

/**
 * The Normal/Test switch of a display on the adapter. On is Test. Needs `online-tests`.
 * @example When the operator turns the display's test switch on
 */
When("the operator turns the display's test switch {on-off}", function (this: World, on: boolean) {
  const service = serviceOf(this, 'online-tests');
  return this.operate(`turns the test switch ${on ? 'on' : 'off'}`, () => service.testSwitch(on));
});

/**
 * In test mode, by whatever keys the target wants. Needs `online-tests`.
 * @example When the operator requests test 3
 */
When('the operator requests test {int}', function (this: World, test: number) {
  return this.operate(`requests test ${test}`, () => serviceOf(this, 'online-tests').request(test));
});

/**
 * The same, of another device.
 * @example When the operator requests test 6 for port 4
 */
When('the operator requests test {int} for port {int}', function (this: World, test: number, port: number) {
  return this.operate(`requests test ${test} for port ${port}`, () =>
    serviceOf(this, 'online-tests').request(test, port),
  );
});

/**
 * The manual operation state of the system console. Needs `online-tests`.
 * @example When the console enters MAN-OP
 */
When('the console {enters-leaves} MAN-OP', function (this: World, on: boolean) {
  return this.operate(`${on ? 'enters' : 'leaves'} MAN-OP`, () => serviceOf(this, 'online-tests').manOp(on));
});

/**
 * For each 3279, after a reset or an IML. It otherwise takes no time. Needs `convergence`.
 * @example Given automatic convergence takes 2 seconds
 */
Given('automatic convergence takes {int} {time-unit}', function (this: World, count: number, unit: number) {
  if (count < 0) throw new InputError('A time cannot be negative.');
  return serviceOf(this, 'convergence').convergenceTime(count * unit);
});

/**
 * The system console takes test 7 from the display that has it. Needs `convergence`.
 * @example When the console ends convergence
 */
When('the console ends convergence', function (this: World) {
  return this.operate('ends convergence at the console', () => serviceOf(this, 'convergence').endConvergence());
});

/**
 * A machine check, in the battery, the convergence circuitry or the convergence storage. Needs `convergence`.
 * @example When the display's battery fails
 */
When("the display's {failing-part} fails", function (this: World, check: MachineCheck) {
  return this.operate(`injects a machine check: ${check}`, () => serviceOf(this, 'convergence').fail(check));
});

/**
 * What the system console is told about convergence. Needs `convergence`.
 * @example Then the console's message is "CONVERGENCE ON PORT 02"
 */
Then("the console's message is {string}", async function (this: World, expected: string) {
  expectText("The console's message differs.", expected, await serviceOf(this, 'convergence').consoleMessage());
});
