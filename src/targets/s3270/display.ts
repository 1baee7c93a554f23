import { PeerError } from '../../base/peer-error.js';
import { MODEL } from '../../devices/3270/datastream/models.js';
import { Listener } from '../../net/listener.js';
import { Tn3270Host } from '../../net/tn3270/host.js';
import { namesExtended, QUERY } from '../claims.js';
import type { DisplaySetup } from '../families/display.js';
import { FIRST_WRITE } from '../first-write.js';
import { ScratchFile } from '../scratch-file.js';
import { Unsupported, type Device } from '../target.js';
import { characterAction, keyAction } from './keys.js';
import { illustrateScreen, readScreen } from './screen.js';
import type { S3270Process } from './script.js';
import { transferPart } from './transfer.js';

/** Connects the program to a host of its own, for one scenario. */
export async function openDisplay(script: S3270Process, setup: DisplaySetup, timeoutMs: number): Promise<Device> {
  const host = await connect(script, timeoutMs);
  const file = new ScratchFile();
  const station = stationParts(script, setup);
  return {
    line: host,
    ...station,
    transfer: transferPart(script, host, file),
    evidence: () => (endTransfer(script, host), station.evidence()),
    close: () => disconnect(script, host).finally(() => file.remove()),
  };
}

/** Whether the program claims the extended data stream, in its terminal type or by answering a query. */
export async function claimsExtended(script: S3270Process, timeoutMs: number): Promise<boolean> {
  const host = await connect(script, timeoutMs);
  try {
    if (namesExtended(host.terminalType ?? '')) return true;
    // A terminal that does not claim it owes the query nothing, not even to stay connected.
    await host.send(QUERY).catch(() => {});
    return host.records.length > 0;
  } finally {
    await disconnect(script, host).catch(() => script.program.stop());
  }
}

/** A program that is waiting in Transfer() takes no other action until its host has gone. */
function endTransfer(script: S3270Process, host: Tn3270Host): void {
  if (script.owing) host.close();
}

/** RFC 2355 section 4: a terminal is free to refuse TN3270E. One that fails at the offer is left to the scenarios. */
export async function refusesTn3270e(script: S3270Process, timeoutMs: number): Promise<boolean> {
  try {
    const host = await connect(script, timeoutMs, true);
    await disconnect(script, host);
    return host.connection.functions === undefined;
  } catch (error) {
    if (!(error instanceof PeerError)) throw error;
    await script.program.stop();
    return false;
  }
}

async function disconnect(script: S3270Process, host: Tn3270Host): Promise<void> {
  endTransfer(script, host);
  try {
    await script.attempt(['Disconnect()']);
  } finally {
    host.close();
  }
}

/** What the operator sees and touches, however the program is connected. */
export function stationParts(
  script: S3270Process,
  setup: DisplaySetup,
): Required<Pick<Device, 'screen' | 'keyboard' | 'indicators' | 'evidence'>> {
  const locked = async (): Promise<boolean> => (await script.run('Query(Cursor)'))[0].locked;
  return {
    screen: { read: () => readScreen(script) },
    keyboard: {
      type: (text) => strike(script, Array.from(text, characterAction)),
      press: async (keys) =>
        strike(
          script,
          keys.map((key) => keyAction(key) ?? lacks(`the ${key} key`)),
        ),
      locked,
    },
    indicators: { read: async () => ({ insertMode: (await script.run('Set(insertMode)'))[0].data[0] === 'true' }) },
    evidence: async () => ({
      screen: await illustrateScreen(script, MODEL[setup.model].colour),
      keyboardLocked: await locked(),
    }),
  };
}

async function connect(script: S3270Process, timeoutMs: number, tn3270e = false): Promise<Tn3270Host> {
  const listener = await Listener.open(timeoutMs);
  let host: Tn3270Host | undefined;
  const greet = async (): Promise<Tn3270Host> => {
    host = new Tn3270Host(await listener.accept(), timeoutMs, { tn3270e });
    await host.negotiate();
    await host.send(FIRST_WRITE);
    return host;
  };
  try {
    // Connect() is answered only after the first write. Reset() ends an insert mode left by the last scenario.
    const [greeted] = await Promise.all([greet(), script.run(`Connect(${listener.address})`, 'Reset()')]);
    return greeted;
  } catch (error) {
    host?.close();
    throw error;
  } finally {
    listener.close();
  }
}

/** A keystroke that the keyboard refuses is answered with "error" and leaves it locked; that is for steps to judge. */
async function strike(script: S3270Process, actions: string[]): Promise<void> {
  const unknown = (await script.attempt(actions)).find(({ ok, data }) => !ok && /unknown action/i.test(data.join()));
  if (unknown) throw new PeerError(`${script.program.name} refused a key: ${unknown.data.join(' ')}`);
}

function lacks(what: string): never {
  throw new Unsupported([what]);
}
