import { VERSION } from '../../base/package.js';
import { CAPABILITY_NAMES } from '../../generated/capabilities.js';
import type { Device, Openers, Setup, Target, TargetRecord } from '../target.js';
import { ADAPTER_OPENERS } from './4361.js';
import { DISPLAY_OPENERS } from './display.js';
import { GRAPHICS_OPENERS } from './graphics.js';
import { PRINTER_OPENERS } from './printer.js';
import { RJE_OPENERS } from './rje.js';
import { TELNET_OPENERS } from './telnet.js';

const OPENERS: Openers<Setup> = {
  ...DISPLAY_OPENERS,
  ...TELNET_OPENERS,
  ...PRINTER_OPENERS,
  ...ADAPTER_OPENERS,
  ...GRAPHICS_OPENERS,
  ...RJE_OPENERS,
};

/** The reference emulator, in the harness's own process. It has every capability. */
export class BuiltinTarget implements Target {
  async start(): Promise<TargetRecord> {
    const capabilities = [...CAPABILITY_NAMES];
    return { name: 'builtin', version: VERSION, options: [], capabilities };
  }

  async open(setup: Setup): Promise<Device> {
    return (OPENERS[setup.kind] as (setup: Setup) => Device | Promise<Device>)(setup);
  }

  async stop(): Promise<void> {}
}
