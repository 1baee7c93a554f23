import type { Terminal } from '../../src/client/terminal.js';
import { View, type Field } from '../../src/client/view.js';
import type { ScreenImage } from '../../src/devices/3270/screen-image.js';
import type { World } from '../../src/harness/runner/world.js';
import { Unsupported } from '../../src/targets/target.js';

/** Checks the screen. On a live host, it waits until the check holds. */
export function onScreen<T>(world: World, check: (image: ScreenImage) => T): Promise<T> {
  return world.eventually(async () => check(await world.part('screen').read()));
}

/** The same, with the screen's fields. A target that cannot tell them skips the scenario, if it `needsFields`. */
export function onView<T>(world: World, needsFields: boolean, check: (view: View) => T): Promise<T> {
  return world.eventually(async () => {
    const image = await world.part('screen').read();
    return check(new View(image, await fieldsOf(world, needsFields)));
  });
}

function fieldsOf(world: World, needed: boolean): Promise<Field[]> | Field[] {
  try {
    return world.part('fields').read();
  } catch {
    if (needed) throw new Unsupported(['fields']);
    return [];
  }
}

/** Skips the scenario unless the host is live. */
export function terminalOf(world: World): Promise<Terminal> {
  world.need('live-host');
  return world.part('application').reach();
}

/** Undefined where the harness is the host, and nothing comes by waiting. */
export async function liveTerminalOf(world: World): Promise<Terminal | undefined> {
  try {
    world.need('live-host');
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
  }
  return terminalOf(world);
}
