// The usual openings of a connection. Their codes are literals from the RFCs, so that a wrong table fails them.
import { toHex } from '../../src/devices/shared/hex.js';
import type { World } from '../../src/harness/runner/world.js';
import { oneOf } from './settings.js';
import { mismatch, take, transmit } from './wire.js';

const FUNCTIONS = {
  'BIND-IMAGE': { code: '00', needs: 'tn3270e-bind-image' },
  RESPONSES: { code: '02', needs: 'tn3270e-responses' },
  SYSREQ: { code: '04', needs: 'tn3270e-sysreq' },
};

async function ask(world: World, request: string, ...answers: string[]): Promise<Uint8Array> {
  await transmit(world, request);
  return take(world, ...answers);
}

/** RFC 1576 section 4. */
export async function negotiateTn3270(world: World): Promise<void> {
  await ask(world, 'FF FD 18', 'FF FB 18');
  await ask(world, 'FF FA 18 01 FF F0', 'FF FA 18 00 ... FF F0');
  for (const option of ['19', '00']) {
    await ask(world, `FF FD ${option} FF FB ${option}`, `FF FB ${option}`);
    await take(world, `FF FD ${option}`);
  }
}

/** RFC 2355 section 7. The terminal gets the type that it asks for, and exactly the functions named. */
export async function negotiateTn3270e(world: World, names: string[]): Promise<void> {
  const functions = names.map((name) => oneOf(name, 'TN3270E function', FUNCTIONS));
  const codes = [...new Set(functions.map(({ code }) => code))];
  world.need('tn3270e', ...functions.map(({ needs }) => needs));
  await ask(world, 'FF FD 28', 'FF FB 28');
  const request = listIn(await ask(world, 'FF FA 28 08 02 FF F0', 'FF FA 28 02 07 ... FF F0'));
  const type = request.includes('01') ? request.slice(0, request.indexOf('01')) : request;
  const grant = `FF FA 28 02 04 ${type.join('')} 01 ASCII(TERM0001) FF F0`;
  const asked = listIn(await ask(world, grant, 'FF FA 28 03 07 ... FF F0'));
  const isWanted = (list: string[]): boolean => [...list].sort().join() === [...codes].sort().join();
  if (isWanted(asked)) return transmit(world, `FF FA 28 03 04 ${asked.join('')} FF F0`);
  const answer = await ask(world, `FF FA 28 03 07 ${codes.join('')} FF F0`, 'FF FA 28 03 04 ... FF F0');
  if (isWanted(listIn(answer))) return;
  throw mismatch('The terminal accepted other functions.', ['FF FA 28 03 04', ...codes, 'FF F0'].join(' '), [answer]);
}

/** The bytes of a TN3270E subnegotiation after its two opening words. */
function listIn(unit: Uint8Array): string[] {
  return Array.from(unit.subarray(5, -2), (byte) => toHex([byte]));
}
