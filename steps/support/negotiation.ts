// The usual openings of a connection. Their codes are literals from the RFCs, so that a wrong table fails them.
import { toHex } from '../../src/devices/shared/hex.js';
import { Mismatch } from '../../src/harness/runner/mismatch.js';
import type { World } from '../../src/harness/runner/world.js';
import { oneOf } from './settings.js';
import { mismatch, take, transmit } from './wire.js';

const FUNCTIONS = {
  'BIND-IMAGE': { code: '00', needs: 'tn3270e-bind-image' },
  RESPONSES: { code: '02', needs: 'tn3270e-responses' },
  SYSREQ: { code: '04', needs: 'tn3270e-sysreq' },
  'CONTENTION-RESOLUTION': { code: '05', needs: 'tn3270e-contention-resolution' },
};

const ACCEPT = 'tn3270e.functions.accept';

/** A wrong answer breaks `rule`, and says nothing of the scenario that the negotiation sets up. */
function breaking(rule: string, error: unknown): unknown {
  if (error instanceof Mismatch) error.rule = rule;
  return error;
}

async function ask(world: World, rule: string, request: string, ...answers: string[]): Promise<Uint8Array> {
  await transmit(world, request);
  const units: Uint8Array[] = [];
  for (const answer of answers)
    units.push(await take(world, answer).catch((error) => Promise.reject(breaking(rule, error))));
  return units[0];
}

/** RFC 1576 section 4. */
export async function negotiateTn3270(world: World): Promise<void> {
  await ask(world, 'telnet.type.agree', 'FF FD 18', 'FF FB 18');
  await ask(world, 'telnet.type.is', 'FF FA 18 01 FF F0', 'FF FA 18 00 ... FF F0');
  await ask(world, 'telnet.eor.agree', 'FF FD 19 FF FB 19', 'FF FB 19', 'FF FD 19');
  await ask(world, 'tn3270.binary', 'FF FD 00 FF FB 00', 'FF FB 00', 'FF FD 00');
}

/** RFC 2355 section 7. The terminal gets the type that it asks for, and exactly the functions named. */
export async function negotiateTn3270e(world: World, names: string[]): Promise<void> {
  const functions = names.map((name) => oneOf(name, 'TN3270E function', FUNCTIONS));
  const codes = [...new Set(functions.map(({ code }) => code))];
  world.need('tn3270e', ...functions.map(({ needs }) => needs));
  await ask(world, 'tn3270e.agree', 'FF FD 28', 'FF FB 28');
  const request = listIn(await ask(world, 'tn3270e.device-type', 'FF FA 28 08 02 FF F0', 'FF FA 28 02 07 ... FF F0'));
  const type = request.includes('01') ? request.slice(0, request.indexOf('01')) : request;
  const grant = `FF FA 28 02 04 ${type.join('')} 01 ASCII(TERM0001) FF F0`;
  const asked = listIn(await ask(world, 'tn3270e.functions.start', grant, 'FF FA 28 03 07 ... FF F0'));
  const isWanted = (list: string[]): boolean => [...list].sort().join() === [...codes].sort().join();
  if (isWanted(asked)) return transmit(world, `FF FA 28 03 04 ${asked.join('')} FF F0`);
  const answer = await ask(world, ACCEPT, `FF FA 28 03 07 ${codes.join('')} FF F0`, 'FF FA 28 03 04 ... FF F0');
  if (isWanted(listIn(answer))) return;
  const expected = ['FF FA 28 03 04', ...codes, 'FF F0'].join(' ');
  throw breaking(ACCEPT, mismatch('The terminal accepted other functions.', expected, [answer]));
}

/** The bytes of a TN3270E subnegotiation after its two opening words. */
function listIn(unit: Uint8Array): string[] {
  return Array.from(unit.subarray(5, -2), (byte) => toHex([byte]));
}
