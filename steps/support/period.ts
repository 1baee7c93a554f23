import { Before } from '@cucumber/cucumber';
import type { World } from '../../src/harness/runner/world.js';

const PERIOD_SCENARIOS = new WeakSet<World>();

// A tag, not a setting, so that a scenario can ask for the period rules on the device of its feature's background.
Before({ tags: '@needs:period-rules or @needs:period-replies' }, function (this: World) {
  PERIOD_SCENARIOS.add(this);
});

/** Whether the scenario's devices follow the older manuals where GA23-0059 differs from them. */
export function isPeriod(world: World): boolean {
  return PERIOD_SCENARIOS.has(world);
}
