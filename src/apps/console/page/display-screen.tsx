import type { VNode } from 'preact';
import { sizeOf, type ScreenImage } from '../../../devices/3270/screen-image.js';
import { INHIBITS } from '../../../generated/3270/inhibits.js';
import { CELL, InformationArea, ScreenCells } from '../../../harness/report/screen-svg.js';
import type { DisplayBench } from '../bench/display-bench.js';
import { fractionsOf } from './hooks.js';
import { CHORDS_3270, keyboardHandlers, LEAVE } from './keystrokes.js';

declare global {
  interface Window {
    /** What is drawn, for a script that cannot read colours and dots from a picture. */
    screenImage?: ScreenImage;
  }
}

const AREA_COLUMNS = 80;

/** Figure A-2's symbols, and beneath them the same in words, which a real 3270 lacked. */
function Information({ bench, image }: { bench: DisplayBench; image: ScreenImage }): VNode {
  const { keyboard, alarms } = bench.display;
  const inhibit = INHIBITS.find(({ name }) => name === keyboard.inhibits.shown);
  const width = Math.max(sizeOf(image).columns, AREA_COLUMNS) * CELL.width;
  return (
    <>
      <svg class="information" viewBox={`0 0 ${width} ${CELL.height}`} aria-hidden="true">
        <InformationArea area={image.area ?? []} />
      </svg>
      <div class="words">
        <span>{bench.terminal?.connection.luName}</span>
        <span role="status">
          {bench.locked && (
            <b id="inhibit" data-inhibit={inhibit?.name}>
              {inhibit?.label ?? 'Waiting for the host'}
            </b>
          )}
        </span>
        <span>{keyboard.insertMode && <b id="insert">Insert</b>}</span>
        <span>
          {alarms > 0 && (
            <b class="alarm" key={alarms}>
              Alarm
            </b>
          )}
        </span>
        <span id="cursor">
          {[image.cursor.row, image.cursor.column].map((each) => String(each).padStart(3, '0')).join('/')}
        </span>
      </div>
    </>
  );
}

/** The glass. A click moves the cursor, or with `pen` or Alt is the selector pen. */
export function DisplayScreen({ bench, pen }: { bench: DisplayBench; pen: boolean }): VNode {
  const image = (window.screenImage = bench.image());
  const { rows, columns } = sizeOf(image);
  const click = (event: MouseEvent): void => {
    const [across, down] = fractionsOf(event, event.currentTarget as Element);
    const place = (fraction: number, most: number): number => Math.max(1, Math.min(Math.ceil(fraction * most), most));
    const at = { row: place(down, rows), column: place(across, columns) };
    bench.operate(pen || event.altKey ? { touch: at } : { moveTo: at });
  };
  return (
    <div
      id="screen"
      class="glass"
      tabIndex={0}
      role="application"
      aria-label={`3270 screen. ${LEAVE} leaves it.`}
      data-alarms={bench.display.alarms}
      data-sense={bench.rejection?.sense}
      {...keyboardHandlers(
        CHORDS_3270,
        (key) => bench.operate({ key }),
        (text) => bench.type(text),
      )}
    >
      <svg
        id="grid"
        class={pen ? 'pen' : undefined}
        viewBox={`0 0 ${columns * CELL.width} ${rows * CELL.height}`}
        aria-hidden="true"
        onClick={click}
      >
        <ScreenCells screen={image} />
      </svg>
      <pre id="rows" class="spoken">
        {image.rows.join('\n')}
      </pre>
      <Information bench={bench} image={image} />
    </div>
  );
}
