import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MODEL } from '../../../devices/3270/datastream/models.js';
import { CODE_PAGE_NAMES } from '../../../devices/shared/code-page.js';
import { DisplayBench } from '../bench/display-bench.js';
import type { HostFacts } from '../host-facts.js';
import { readFragment, withSetting } from './display-address.js';
import { DisplayScreen } from './display-screen.js';
import { EXAMPLES_3270 } from './examples.js';
import { Exchange } from './exchange.js';
import { keepFocus, useChanges } from './hooks.js';
import { Keys3270 } from './keys.js';
import { LEAVE } from './keystrokes.js';
import { openLine } from './line.js';
import { NotationPane } from './notation-pane.js';

interface SwitchedOn {
  bench: DisplayBench;
  /** The fragment of the address that set it up. */
  fragment: string;
  problem?: string;
}

/** A display just switched on, as the page's address describes it. */
function switchOn(host: HostFacts, connect?: boolean): SwitchedOn {
  const request = readFragment(location.hash);
  const bench = new DisplayBench(request.options);
  if (connect ?? request.connect) bench.connect(openLine(), host.options);
  return { bench, fragment: location.hash, problem: request.problem };
}

function Choice(props: { label: string; value: string; choices: string[]; choose(value: string): void }): VNode {
  return (
    <label>
      {props.label}
      <select value={props.value} onChange={({ currentTarget }) => props.choose(currentTarget.value)}>
        {props.choices.map((choice) => (
          <option>{choice}</option>
        ))}
      </select>
    </label>
  );
}

function Switch(props: { id: string; label: string; on: boolean; turn(on: boolean): void }): VNode {
  return (
    <label onMouseDown={keepFocus}>
      <input type="checkbox" id={props.id} checked={props.on} onChange={() => props.turn(!props.on)} />
      {props.label}
    </label>
  );
}

function stateOf({ terminal, ending }: DisplayBench, host: HostFacts): string {
  if (!terminal) return `${ending ?? 'No host.'} Byte notation can stand in for one.`;
  if (terminal.mode === 'negotiating') return `Connecting to ${host.label}…`;
  const how = host.hint ? `. ${host.hint}` : ` by ${terminal.connection.protocol.toUpperCase()}.`;
  return `Connected to ${host.label}${how}`;
}

const focusScreen = (): void => document.getElementById('screen')?.focus({ preventScroll: true });

export function DisplayView({ host, shown }: { host: HostFacts; shown: boolean }): VNode {
  const [current, setCurrent] = useState(() => switchOn(host));
  const [pen, setPen] = useState(false);
  const latest = useRef(current);
  const { bench, problem } = current;
  const { display, terminal } = bench;
  useChanges(bench);

  const restart = (connect?: boolean): void => {
    latest.current.bench.terminal?.close();
    setCurrent((latest.current = switchOn(host, connect)));
  };
  const change = (name: string) => (value: string) => {
    history.replaceState(null, '', withSetting(location.hash, name, value));
    restart(bench.terminal !== undefined);
  };
  useEffect(
    () => addEventListener('hashchange', () => ['#3250', latest.current.fragment].includes(location.hash) || restart()),
    [],
  );
  useLayoutEffect(() => void (shown && focusScreen()), [bench, shown]);
  const turn = (name: 'keylock' | 'colourSwitch') => (on: boolean) => {
    bench.operate(name === 'keylock' ? { keylock: on } : { colourSwitch: on });
    focusScreen();
  };

  return (
    <main hidden={!shown}>
      <section>
        <div class="controls">
          <Choice label="Model" value={display.model.name} choices={Object.keys(MODEL)} choose={change('model')} />
          <Choice
            label="Code page"
            value={display.codePage.name}
            choices={CODE_PAGE_NAMES}
            choose={change('code-page')}
          />
          <span class="gap" />
          <button id="connect" onClick={() => restart(true)}>
            {terminal ? 'Reconnect' : 'Connect'}
          </button>
          <button onClick={() => (terminal ? terminal.close() : restart(false))}>
            {terminal ? 'Disconnect' : 'Start afresh'}
          </button>
        </div>
        {problem && <p class="notice">{problem}</p>}
        <div class="cabinet">
          <DisplayScreen bench={bench} pen={pen} />
          <div class="fascia">
            <b>{display.model.name.replace('-', ' model ')}</b>
            <Switch id="pen" label="Selector pen" on={pen} turn={(on) => (setPen(on), focusScreen())} />
            {display.model.colour && (
              <Switch id="base-colour" label="Base colour" on={display.baseColour} turn={turn('colourSwitch')} />
            )}
            <Switch
              id="keylock"
              label="Security key"
              on={!display.keyboard.inhibits.has('security-key')}
              turn={turn('keylock')}
            />
          </div>
        </div>
        <p class={terminal ? 'state live' : 'state'} role="status">
          {stateOf(bench, host)}
        </p>
        <Keys3270 press={(key) => bench.operate({ key })} />
        <p class="aside">
          F1 to F12 are the PF keys, and PF13 to PF24 with Shift. Alt+click is the pen. {LEAVE} leaves the screen.
        </p>
      </section>
      <aside>
        <NotationPane
          title="Byte notation"
          verb="Send to the display"
          examples={EXAMPLES_3270}
          run={(notation) => bench.send(notation)}
        />
        <Exchange bench={bench} />
      </aside>
    </main>
  );
}
