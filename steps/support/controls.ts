import type { World } from '../../src/harness/runner/world.js';
import type { StationControls } from '../../src/targets/families/station.js';
import { Unsupported } from '../../src/targets/target.js';

/** The shifts, clicker and held keys. `capability` is a 3270's: a 3251 has one of its own for them all. */
export function controlsOf(world: World, capability: string): StationControls {
  world.need(world.setup.kind === 'graphics' ? 'graphics-keys' : capability);
  return world.part('displayControls');
}

/** Stands in for a method that a part may lack, having been written before there was such a capability. */
export function lacking(capability: string): Promise<never> {
  return Promise.reject(new Unsupported([capability]));
}
