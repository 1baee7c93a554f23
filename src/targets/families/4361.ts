import type { PrinterStatus } from '../../devices/3270/station/area.js';
import type { Fault } from '../../devices/4361/conditions.js';
import type { Configuration, PortEntry, Refusal } from '../../devices/4361/configuration.js';
import type { ChannelParts } from './channel.js';
import type { Service } from './station.js';

/** The 4361's adapter on a channel. The channel addresses the first of its devices. */
export interface LocalSetup extends Configuration {
  kind: 'adapter';
}

/** A control unit on a line. The host has selected the first of its devices. */
export interface RemoteSetup {
  kind: 'remote-control-unit';
  devices: Pick<PortEntry, 'port' | 'type'>[];
}

export type AdapterSetup = LocalSetup | RemoteSetup;

export interface AdapterParts extends ChannelParts {
  cluster: Cluster;
  adapter: AdapterControls;
  selection: Selection;
  service: Service;
}

/** A control unit's devices. The parts of a display, and of a printer, are at first those of the first one listed. */
export interface Cluster {
  /** Moves the parts of a display, or of a printer, to the device on a port. False if there is none. */
  turnTo(port: number): Promise<boolean>;
}

/** The host's choice of the device that its line reaches. */
export interface Selection {
  /** False if the port has no device. */
  select(port: number): Promise<boolean>;
}

/** Faults strike the device that was last turned to. "The display" is the last display that was. */
export interface AdapterControls {
  /** Strikes the next command that is open to the fault. */
  fail(fault: Fault): Promise<void>;
  /** Gives a buffer position bad parity. */
  spoil(address: number): Promise<void>;
  switchDisplay(on: boolean): Promise<void>;
  testMode(on: boolean): Promise<void>;
  configure(configuration: Configuration): Promise<void>;
  /** Initial machine load. */
  load(): Promise<void>;
  read(): Promise<AdapterState>;
}

export interface AdapterState {
  /** Why the last configuration was refused. Absent if it was not. */
  refusal?: Refusal;
  /** `recovery-procedure`: the number of the one for the unit check in the sense register. */
  recovery?: string;
  /** Of the display. Absent if it has no printer. */
  printerStatus?: PrinterStatus;
  /** By port, up to the last in use: the port of the assigned printer, or null. */
  matrix: (number | null)[];
}
