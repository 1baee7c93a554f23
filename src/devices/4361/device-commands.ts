import { COMMAND, WCC, type Command } from '../3270/datastream/codes.js';
import type { Command as Selected } from '../shared/channel/control-unit.js';
import { STATUS } from '../shared/channel/status.js';
import type { Transfer } from '../shared/channel/transfer.js';
import { has } from '../shared/tables.js';
import { CONDITION, type Condition } from './conditions.js';
import type { Port } from './port.js';

/** A command that has been accepted. `continues` says that it is chained from a read or a write. */
export interface Execution extends Selected {
  command: Command;
  continues: boolean;
}

/** A command's initial status and, if it moves data, how it does so and ends. */
export interface Response {
  initial: Condition;
  transfer?(data: Transfer): Condition;
}

type Executor = (port: Port, execution: Execution) => Response;

/** The commands that reach a device's buffer. GA33-1575 p. 2-2. */
export const EXECUTORS = new Map<Command, Executor>([
  [COMMAND.write, write],
  [COMMAND['erase-write'], write],
  [COMMAND['erase-write-alternate'], write],
  [COMMAND['read-buffer'], read],
  [COMMAND['read-modified'], read],
  [COMMAND['erase-all-unprotected'], eraseAllUnprotected],
]);

function read(port: Port, { code, command, chained, continues }: Execution): Response {
  const transfer = (data: Transfer): Condition => {
    let ending = port.available ? port.strike(command.name, chained) : CONDITION['time-out'];
    if (ending === CONDITION['time-out']) return ending;
    // p. 2-5: a check does not stop the data, and is reported at its end.
    const onBadParity = (): void => void (ending = CONDITION['read-check']);
    const { reply } = port.execute(Uint8Array.of(code), { chained: continues, count: data.count, onBadParity });
    data.give(reply as Uint8Array);
    return ending ?? CONDITION['read-ended'];
  };
  return { initial: CONDITION.accepted, transfer };
}

/** A write that meets a fault leaves the device's buffer as it was. */
function write(port: Port, { code, command, chained, chains, continues }: Execution): Response {
  port.selected = true;
  const transfer = (data: Transfer): Condition => {
    port.selected = false;
    const record = Uint8Array.from([code, ...data.take()]);
    const fault = port.available ? port.strike(command.name, chained) : CONDITION['time-out'];
    if (fault && fault.status & STATUS['channel-end']) return fault;
    if (!fault && port.execute(record, { chained: continues }).rejection) return CONDITION['bad-order'];
    port.remaining = () => {
      if (fault) port.signal(fault);
      else if (!has(record[1], WCC.print)) port.signal(CONDITION['device-end']);
      else if (chains) port.signal(CONDITION['chained-print']);
      else port.startPrint(record[1]);
    };
    return CONDITION['write-ended'];
  };
  return { initial: CONDITION.accepted, transfer };
}

/** p. 2-13: an immediate command, whose work follows its Channel End. */
function eraseAllUnprotected(port: Port, { code, command, chained }: Execution): Response {
  port.remaining = () => {
    const fault = port.available ? port.strike(command.name, chained) : CONDITION['transfer-time-out'];
    if (!fault) port.execute(Uint8Array.of(code));
    port.signal(fault ?? CONDITION['device-end']);
  };
  return { initial: CONDITION['erase-accepted'] };
}
