import { InputError } from '../../base/input-error.js';
import type { Rejection } from '../../devices/3270/datastream/rejection.js';
import { Display } from '../../devices/3270/display/display.js';
import { Printer } from '../../devices/3270/printer/printer.js';
import { DisplayStation } from '../../devices/3270/station/display-station.js';
import { refusalOf, type Refusal } from '../../devices/4361/configuration.js';
import { DisplayPort } from '../../devices/4361/display-port.js';
import { DisplayPrinterAdapter } from '../../devices/4361/display-printer-adapter.js';
import { PrinterPort } from '../../devices/4361/printer-port.js';
import { RemoteControlUnit } from '../../devices/4361/remote-control-unit.js';
import { SENSE_BITS } from '../../generated/adapter/sense-bits.js';
import type { AdapterControls, AdapterSetup, LocalSetup, RemoteSetup } from '../families/4361.js';
import type { Device, Openers } from '../target.js';
import { channelPart } from './channel.js';
import { Focus, following } from './cluster.js';
import { stationParts } from './display.js';
import { printerParts } from './printer.js';
import { servicePart } from './station.js';

export const ADAPTER_OPENERS: Openers<AdapterSetup> = { adapter: openAdapter, 'remote-control-unit': openRemote };

const RULES: Record<Refusal, string> = {
  port: 'Each device needs a port of its own, among those that are fitted.',
  console: 'The first port is the console, which is a display.',
  'system-printers': 'There are too many system printers.',
  address: "Each device needs an address of its own, within the adapter's range.",
};

/** What a display on a line would report of the error in the sense register. */
function rejectionIn({ check }: DisplayPrinterAdapter): Rejection | undefined {
  const { name } = SENSE_BITS.find(({ bit }) => bit === check?.condition.sense) ?? {};
  return name === 'command-reject' || name === 'operation-check' ? { sense: name, cause: name } : undefined;
}

function openAdapter(setup: LocalSetup): Device {
  const problem = refusalOf(setup);
  if (problem) throw new InputError(`The adapter refuses this configuration. ${RULES[problem]}`);
  const adapter = new DisplayPrinterAdapter(setup);
  const operator = new Focus(() => adapter.ports);
  const portAt = (number: number): DisplayPrinterAdapter['ports'][number] | undefined =>
    adapter.ports.find(({ entry }) => entry.port === number);
  const hasPrinter = operator.has(PrinterPort);
  let refusal: Refusal | undefined;
  const controls: AdapterControls = {
    fail: async (fault) => void operator.order[0].faults.push(fault),
    spoil: async (address) => operator.order[0].buffer.spoil(address),
    switchDisplay: async (on) => operator.latest(DisplayPort).turn('power', on),
    testMode: async (on) => {
      const { testMode, station } = operator.latest(DisplayPort);
      if (testMode !== on) station.press('test');
    },
    configure: async (configuration) => void (refusal = adapter.configure(configuration)),
    load: async () => adapter.load(),
    read: async () => ({
      refusal,
      recovery: adapter.check?.condition.recovery,
      printerStatus: adapter.localCopy.statusOf(operator.latest(DisplayPort)),
      matrix: Array.from({ length: Math.max(...adapter.ports.map(({ entry }) => entry.port)) + 1 }, (_, number) => {
        const port = portAt(number);
        return port instanceof DisplayPort ? (adapter.localCopy.matrix.printerOf(port)?.entry.port ?? null) : null;
      }),
    }),
  };
  const own = {
    adapter: controls,
    channel: channelPart(adapter),
    service: servicePart(adapter, () => operator.latest(DisplayPort)),
    clock: { advance: async (milliseconds: number) => adapter.advance(milliseconds) },
    cluster: { turnTo: async (number: number) => operator.turnTo(portAt(number)) },
  };
  const poll = (): void => adapter.poll();
  return {
    ...following(() => own, poll),
    ...following(() => {
      const { display, station } = operator.latest(DisplayPort);
      return stationParts(display, () => rejectionIn(adapter), station);
    }, poll),
    ...(hasPrinter && following(() => printerParts(operator.latest(PrinterPort).printer), poll)),
    close: async () => {},
  };
}

function openRemote({ devices }: RemoteSetup): Device {
  const unit = new RemoteControlUnit(devices);
  const terminals = [...unit.terminals.values()];
  const operator = new Focus(() => terminals);
  const inbound: Uint8Array[] = [];
  let [selected] = terminals;
  let rejection: Rejection | undefined;
  const stations = new Map<Display, DisplayStation>();
  for (const display of terminals.filter((each) => each instanceof Display)) {
    display.onAttention = () => inbound.push(display.readModified());
    stations.set(display, new DisplayStation(display));
  }
  const partsOf = (display: Display): object => stationParts(display, () => rejection, stations.get(display));
  return {
    ...(operator.has(Display) && following(() => partsOf(operator.latest(Display)))),
    ...(operator.has(Printer) && following(() => printerParts(operator.latest(Printer)))),
    cluster: { turnTo: async (port) => operator.turnTo(unit.terminals.get(port)) },
    selection: {
      select: async (port) => {
        selected = unit.terminals.get(port) ?? selected;
        return unit.terminals.has(port);
      },
    },
    line: {
      send: async (record) => {
        const outcome = unit.execute(selected, record);
        rejection = outcome.rejection;
        if (outcome.reply) inbound.push(outcome.reply);
      },
      receive: async () => inbound.splice(0),
    },
    close: async () => {},
  };
}
