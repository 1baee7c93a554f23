import type { VNode } from 'preact';
import { QUANTITY } from '../../../devices/3250/codes.js';
import type { HeldKey } from '../../../devices/3250/key-switches.js';
import type { SpecialKey } from '../../../devices/3250/keyboards.js';
import type { GraphicsSwitch } from '../../../devices/3250/system.js';
import { ENGINEERING_SYMBOLS } from '../../../generated/3250/engineering-symbols.js';
import { SPECIAL_KEYS } from '../../../generated/3250/special-keys.js';
import type { GraphicsBench } from '../bench/graphics-bench.js';
import { keepFocus } from './hooks.js';
import { Key } from './keys.js';
import { CHORDS_3250 } from './keystrokes.js';

const KEYS: { name: SpecialKey; label: string }[] = [
  ...SPECIAL_KEYS.filter(({ name }) => name !== 'continuous-cancel'),
  { name: 'backspace', label: 'BACKSPACE' },
  { name: 'reset', label: 'RESET' },
];

interface Props {
  bench: GraphicsBench;
}

/** A key or a switch that stays in. */
function Latch({ label, on, set }: { label: string; on: boolean; set(on: boolean): void }): VNode {
  return (
    <button class="key" aria-pressed={on} onMouseDown={keepFocus} onClick={() => set(!on)}>
      {label}
    </button>
  );
}

/** A key that is down for as long as the mouse button is, so that CONTINUOUS can repeat it. */
function Held({ bench, name, label }: Props & { name: HeldKey; label: string }): VNode {
  const hold = (down: boolean): void => bench.strike({ kind: 'hold', key: name, down });
  return (
    <button
      class="key"
      onMouseDown={keepFocus}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        hold(true);
      }}
      onLostPointerCapture={() => hold(false)}
      // A click with no detail came from the keyboard.
      onClick={({ detail }) => detail === 0 && [true, false].forEach(hold)}
    >
      {label}
    </button>
  );
}

export function SpecialKeys({ bench }: Props): VNode {
  const { keys } = bench.rig.station;
  const shift = (key: 'shift' | 'lock', down: boolean): void => bench.strike({ kind: 'shift', key, down });
  return (
    <div class="keys">
      <Latch label="SHIFT" on={keys.shiftHeld} set={(down) => shift('shift', down)} />
      <Latch
        label="SHIFT LOCK"
        on={keys.shiftLocked}
        set={() => [true, false].forEach((down) => shift('lock', down))}
      />
      <Latch
        label="CONTINUOUS"
        on={keys.continuous}
        set={(down) => bench.strike({ kind: 'hold', key: 'continuous', down })}
      />
      <Latch label="CLICK" on={keys.clicker} set={() => bench.strike({ kind: 'click' })} />
      <Held bench={bench} name=" " label="SPACE" />
      {KEYS.toReversed().map(({ name, label }) =>
        keys.continuous ? (
          <Held bench={bench} name={name} label={label} />
        ) : (
          <Key
            label={label}
            chord={CHORDS_3250[name]}
            main={name === 'end'}
            press={() => bench.strike({ kind: 'press', key: { name } })}
          />
        ),
      )}
    </div>
  );
}

/** The keys that only the 87-key keyboard has. */
export function Keypad({ bench }: Props): VNode {
  return (
    <div class="keyboard keypad" role="group" aria-label="Numeric keypad and engineering symbols">
      {[...'1234567890'].map((digit) => (
        <Held bench={bench} name={`keypad-${digit}`} label={digit} />
      ))}
      {ENGINEERING_SYMBOLS.map(({ character }) => (
        <Held bench={bench} name={character} label={character} />
      ))}
    </div>
  );
}

/** The controls of the 3251, of its 3255 and of the 3258, and the choice of a station. */
export function Panels({ bench }: Props): VNode {
  const { station, number, system } = bench.rig;
  const { switches } = system.channelControl;
  const latch = (name: GraphicsSwitch, label: string, on: boolean): VNode => (
    <Latch label={label} on={on} set={(to) => bench.strike({ kind: 'switch', name, on: to })} />
  );
  return (
    <div class="panels">
      <div role="group" aria-label="3251">
        <b>3251</b>
        <select
          aria-label="Station"
          value={number}
          onChange={({ currentTarget }) => bench.select(Number(currentTarget.value))}
        >
          {Array.from({ length: QUANTITY['stations-per-3258'] }, (_, index) => (
            <option value={index + 1}>Station {index + 1}</option>
          ))}
        </select>
        {latch('3251-power', 'POWER', station.unit.power)}
        {latch('test', 'TEST', station.unit.testing)}
        <label>
          Brightness
          <input
            type="range"
            step={5}
            value={station.unit.brightness}
            onInput={({ currentTarget }) => bench.strike({ kind: 'brightness', percent: currentTarget.valueAsNumber })}
          />
        </label>
      </div>
      <div role="group" aria-label="3255">
        <b>3255</b>
        {latch('3255-power', 'POWER', station.served)}
      </div>
      <div role="group" aria-label="3258">
        <b>3258</b>
        {latch('3258-power', 'POWER', switches.set.power)}
        {latch('online', 'ONLINE', switches.set.online)}
        <span class={switches.online ? 'indicator lit' : 'indicator'} role="status">
          {switches.online ? 'Online' : 'Offline'}
        </span>
      </div>
    </div>
  );
}
