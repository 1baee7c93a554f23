import type { World } from '../../src/harness/runner/world.js';
import type { StationControls } from '../../src/targets/families/station.js';

/** The shifts, clicker and held keys. `capability` is a 3270's: a 3251 has one of its own for them all. */
export function controlsOf(world: World, capability: string): StationControls {
  world.need(world.setup.kind === 'graphics' ? 'graphics-keys' : capability);
  return world.part('displayControls');
}
