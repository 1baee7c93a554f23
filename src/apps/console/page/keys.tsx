import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { KeyName } from '../../../devices/3270/display/keyboard.js';
import { KEYS } from '../../../generated/3270/keys.js';
import { keepFocus, useStable } from './hooks.js';
import { CHORDS_3270 } from './keystrokes.js';

const ARROWS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

/** An on-screen key, with the chord that also strikes it. */
export function Key({
  label,
  chord,
  main,
  press,
}: {
  label: string;
  chord?: string;
  main?: boolean;
  press(): void;
}): VNode {
  const legend = chord?.replace(/Arrow\w+/, (arrow) => ARROWS[arrow]).replace('Shift+', '⇧');
  return (
    <button
      class={main ? 'key main' : 'key'}
      aria-label={label}
      aria-keyshortcuts={chord}
      onMouseDown={keepFocus}
      onClick={press}
    >
      {label}
      {legend && legend !== label && <kbd>{legend}</kbd>}
    </button>
  );
}

const isNumbered = ({ name }: { name: string }): boolean => /^pf\d/.test(name);

/** Every key of the table, the attention keys last, so that Enter ends the keyboard. */
export function Keys3270(props: { press(key: KeyName): void }): VNode {
  const strike = useStable(props.press);
  return useMemo(() => {
    const others = KEYS.filter((key) => !isNumbered(key));
    const press = (key: KeyName) => () => strike(key);
    return (
      <div class="keyboard">
        <div class="keys numbered">
          {KEYS.filter(isNumbered).map(({ name, label }) => (
            <Key label={label} press={press(name)} />
          ))}
        </div>
        <div class="keys">
          {[...others.slice(1), others[0]].map(({ name, label }) => (
            <Key label={label} chord={CHORDS_3270[name]} main={name === 'enter'} press={press(name)} />
          ))}
        </div>
      </div>
    );
  }, []);
}
