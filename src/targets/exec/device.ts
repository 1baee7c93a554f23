import { MODEL, type ModelName } from '../../devices/3270/datastream/models.js';
import { codePage, DEFAULT_CODE_PAGE, type CodePageName } from '../../devices/shared/code-page.js';
import type { Line } from '../families/display.js';
import { streamNeeds } from '../stream-needs.js';
import { Unsupported, type Device, type Setup } from '../target.js';
import type { AdapterProcess } from './client.js';
import { openConnected } from './connected.js';
import { OPERATIONS, parametersOf, partsOf, type Hello } from './protocol.js';

const DEFAULT_MODELS: ModelName[] = ['3278-2'];

/** Opens a device in the adapter, unless it asks for more than the adapter has declared. */
export async function openDevice(
  client: AdapterProcess,
  hello: Hello,
  setup: Setup,
  timeoutMs: number,
): Promise<Device> {
  const need = (capabilities: Iterable<string>): void => {
    const missing = [...capabilities].filter((name) => !hello.capabilities.includes(name));
    if (missing.length > 0) throw new Unsupported(missing);
  };
  const display = setup.kind === 'telnet' ? setup.display : setup.kind === 'display' ? setup : undefined;
  if (display && !(hello.models ?? DEFAULT_MODELS).includes(display.model)) {
    throw new Unsupported([`model ${display.model}`]);
  }
  if (setup.kind === 'adapter') need(pageNeeds(setup.display?.codePage ?? setup.printer?.codePage));

  // A 3251 has no insert mode, whatever the adapter's 3270s have.
  client.promised = hello.capabilities.filter((name) => setup.kind !== 'graphics' || name !== 'insert-indicator');
  const connects = hello.connects?.includes(setup.kind);
  if (!connects) await client.call('open', { setup });
  const host = connects ? await openConnected(client, setup, timeoutMs) : undefined;
  const device: Device = {
    ...remoteParts(client, setup.kind),
    ...host,
    close: async () => {
      try {
        // The scenario has already been failed for whatever ended the process.
        if (!client.failure) await client.call('close').catch(ignoreUnsupported);
      } finally {
        await host?.close();
      }
    },
  };
  // To a 3277, the codes of the extended data stream mean something else.
  if (setup.kind === 'printer' || (setup.kind === 'display' && MODEL[setup.model].traits)) {
    const line = device.line as Line;
    const send = async (record: Uint8Array): Promise<void> => {
      need(streamNeeds(record).capabilities);
      await line.send(record);
    };
    device.line = { ...line, send };
  }
  return device;
}

function ignoreUnsupported(error: unknown): void {
  if (!(error instanceof Unsupported)) throw error;
}

function pageNeeds(name: CodePageName = DEFAULT_CODE_PAGE): string[] {
  return name === DEFAULT_CODE_PAGE ? [] : [codePage(name).katakana ? 'katakana' : 'code-pages'];
}

/** Every part that the kind can have, with a method for each of its operations in the schema. */
function remoteParts(client: AdapterProcess, kind: string): Omit<Device, 'close'> {
  const method = (op: string): [string, unknown] => [
    op.split('.')[1],
    (...values: unknown[]) =>
      client.call(op, Object.fromEntries(parametersOf(op).map((name, index) => [name, values[index]]))),
  ];
  const part = (name: string): [string, unknown] => [
    name,
    Object.fromEntries(OPERATIONS.filter((op) => op.startsWith(`${name}.`)).map(method)),
  ];
  return Object.fromEntries((partsOf(kind) ?? []).map(part));
}
