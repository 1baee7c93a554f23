import { Channel } from '../../devices/shared/channel/channel.js';
import type { ControlUnit } from '../../devices/shared/channel/control-unit.js';
import type { ChannelPort } from '../families/channel.js';

/** Puts a control unit on a channel of its own. */
export function channelPart(unit: ControlUnit): ChannelPort {
  const channel = new Channel(unit);
  return {
    address: async (device) => void (channel.device = device),
    start: async (program, until) => channel.start(program, until),
    resume: async () => channel.resume('device-end'),
    test: async () => channel.test(),
    halt: async () => channel.halt(),
    issue: async (instruction) => (instruction === 'clear-io' ? channel.clear() : channel.halt()),
    reset: async () => channel.reset(),
    result: async () => channel.result,
    accept: async () => ({ addressed: channel.device, interruption: channel.accept() }),
    fail: async (check) => void (channel.fault = check),
  };
}
