import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { EDGE, QUANTITY } from '../../../devices/3250/codes.js';
import type { GraphicsKey } from '../../../devices/3250/keyboards.js';
import type { Point } from '../../../devices/3250/picture.js';
import { SAMPLE_PROGRAMS } from '../../../generated/3250/sample-programs.js';
import { MARGIN, PictureSvg } from '../../../harness/report/picture-svg.js';
import { GraphicsBench } from '../bench/graphics-bench.js';
import { Exchange } from './exchange.js';
import { Keypad, Panels, SpecialKeys } from './graphics-controls.js';
import { fractionsOf, keepFocus, useChanges } from './hooks.js';
import { CHORDS_3250, keyboardHandlers, LEAVE } from './keystrokes.js';
import { NotationPane } from './notation-pane.js';

const EXAMPLES = SAMPLE_PROGRAMS.map(({ name, program }) => ({ name, text: program }));

function pointOf(event: PointerEvent): Point {
  const [x, down] = fractionsOf(event, event.currentTarget as Element).map((fraction) =>
    Math.max(0, Math.min(Math.round(fraction * (EDGE + 2 * MARGIN) - MARGIN), EDGE)),
  );
  return { x, y: EDGE - down };
}

/** The mouse is the light pen, and its first button the tip switch. */
function Tube({ bench }: { bench: GraphicsBench }): VNode {
  const { picture } = bench;
  const drawing = useMemo(() => <PictureSvg picture={picture} />, [picture]);
  const hold = (event: PointerEvent): void => bench.holdPen({ at: pointOf(event), closed: (event.buttons & 1) === 1 });
  return (
    <div
      id="tube"
      class="glass"
      tabIndex={0}
      style={{ '--brightness': Math.sqrt(bench.rig.station.unit.brightness / 100) }}
      role="application"
      aria-label={`3251 screen. ${LEAVE} leaves it.`}
      onPointerMove={hold}
      onPointerDown={hold}
      onPointerUp={hold}
      onPointerLeave={() => bench.holdPen({ closed: false })}
      {...keyboardHandlers(
        CHORDS_3250,
        (name) => bench.strike({ kind: 'press', key: { name } }),
        (text) => [...text].forEach((character) => bench.strike({ kind: 'type', text: character })),
      )}
    >
      {drawing}
    </div>
  );
}

function timingOf({ picture, rig: { station } }: GraphicsBench): string {
  if (!station.served) return 'The 3255 has no power';
  if (!station.unit.connected) return station.unit.power ? 'Test: cut off from the 3255' : 'Power off';
  if (!station.running) return 'Stopped';
  if (station.holdsControl) return 'The program never comes to a GSRT';
  return `${(picture.microseconds / 1000).toFixed(2)} ms, ${picture.refreshRate.toFixed(0)} cps`;
}

export function GraphicsView({ shown }: { shown: boolean }): VNode {
  const [bench, setBench] = useState(() => new GraphicsBench(EXAMPLES[0].text));
  useChanges(bench);
  useEffect(() => {
    if (!shown) return undefined;
    document.getElementById('tube')?.focus({ preventScroll: true });
    let timer: number;
    // A program that takes longer than the least time is regenerated less often, as on the real 3255.
    const regenerate = (): void => {
      bench.regenerate();
      const microseconds = Math.max(bench.picture.microseconds, QUANTITY['regeneration-microseconds']);
      timer = window.setTimeout(regenerate, microseconds / 1000);
    };
    regenerate();
    return () => clearTimeout(timer);
  }, [bench, shown]);
  const press = (key: GraphicsKey) => () => bench.strike({ kind: 'press', key });
  const { lamps, keyboards, keys } = bench.rig.station;
  const sample = SAMPLE_PROGRAMS.find(({ program }) => program === bench.program);

  return (
    <main hidden={!shown}>
      <section>
        <p class="controls caption">
          <b>{sample?.title ?? 'Your program'}</b>
          <small>{sample?.source}</small>
          <span class="gap" />
          <label>
            <input
              type="checkbox"
              checked={bench.numericKeypad}
              onChange={() => setBench(new GraphicsBench(bench.program, !bench.numericKeypad))}
            />{' '}
            Model 2, with numeric keypad
          </label>
        </p>
        <div class="workstation">
          <div class="cabinet">
            <Tube bench={bench} />
            <div class="fascia">
              <b>3251</b>
              <span>{keys.clicking ? 'Clicker on' : 'Clicker silent'}</span>
              <span>{keyboards.inhibited ? 'Input inhibited: press RESET' : timingOf(bench)}</span>
            </div>
            <Panels bench={bench} />
          </div>
          <div class="keyboard">
            <div class="lamps" role="group" aria-label="Program function keyboard">
              {Array.from({ length: QUANTITY['function-keys'] }, (_, code) => (
                <button
                  aria-label={`Function key ${code}`}
                  aria-pressed={lamps.includes(code)}
                  onMouseDown={keepFocus}
                  onClick={press({ name: 'function', code })}
                >
                  {code}
                </button>
              ))}
            </div>
            <SpecialKeys bench={bench} />
          </div>
        </div>
        {bench.numericKeypad && <Keypad bench={bench} />}
        <p class="state live">{sample?.hint} The mouse is the light pen, and its button the tip switch.</p>
      </section>
      <aside>
        <NotationPane
          title="Buffer program"
          verb="Load and start"
          examples={EXAMPLES}
          run={(program) => setBench(new GraphicsBench(program, bench.numericKeypad))}
        />
        <Exchange bench={bench} />
      </aside>
    </main>
  );
}
