import type { VNode } from 'preact';
import { clip, counted, visible } from '../../../base/text.js';
import type { ExchangeEntry } from '../../../client/exchange.js';
import type { Position } from '../../../devices/3270/screen-image.js';
import type { Evidence } from '../../../targets/target.js';
import { endOf } from '../failures.js';
import { ScreenSvg, type ScreenProps } from '../screen-svg.js';
import { PaperView } from './paper.js';
import { PictureView } from './picture.js';

const MOST_ENTRIES = 40;
const MOST_TEXT = 1200;
const MOST_HEX = 240;

function Screen(props: ScreenProps): VNode {
  const { screen, keyboardLocked, difference } = props;
  return (
    <figure>
      <ScreenSvg {...props} />
      <figcaption class="aside">
        The cursor is at row {screen.cursor.row} column {screen.cursor.column}.
        {keyboardLocked !== undefined && ` The keyboard is ${keyboardLocked ? 'locked (X)' : 'unlocked'}.`}
        {difference && ' The first difference is outlined.'}
      </figcaption>
    </figure>
  );
}

function Exchange({ exchange }: { exchange: ExchangeEntry[] }): VNode {
  const { omitted, entries } = endOf(exchange, MOST_ENTRIES);
  return (
    <>
      <h3>Exchange</h3>
      {omitted > 0 && <p class="aside">{counted(omitted, 'earlier entry', 'earlier entries')} in results.json.</p>}
      <dl class="exchange">
        {entries.map(({ from, text, hex }) => (
          <>
            <dt>{from}</dt>
            <dd>
              {visible(clip(text, MOST_TEXT))}
              {hex && <small>{visible(clip(hex, MOST_HEX))}</small>}
            </dd>
          </>
        ))}
      </dl>
    </>
  );
}

/** The state in which the target was left, one part to a kind of device, then what passed on the wire. */
export function EvidenceView({ evidence, difference }: { evidence: Evidence; difference?: Position }): VNode {
  const { screen, keyboardLocked, paper, picture, screenshot, exchange } = evidence;
  return (
    <>
      {screen && <Screen screen={screen} keyboardLocked={keyboardLocked} difference={difference} />}
      {paper && <PaperView paper={paper} />}
      {picture && <PictureView picture={picture} />}
      {screenshot && (
        <figure>
          <img src={`data:image/png;base64,${screenshot}`} alt="What the browser showed" />
        </figure>
      )}
      {exchange.length > 0 && <Exchange exchange={exchange} />}
    </>
  );
}
