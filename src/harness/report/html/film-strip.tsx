import type { VNode } from 'preact';
import { clip, counted, visible } from '../../../base/text.js';
import type { Frame, TimedTransaction } from '../../../targets/footage.js';
import type { ScenarioResult } from '../../results/results.js';
import { describeTime } from '../response-times.js';
import { ScreenSvg } from '../screen-svg.js';

const MOST_TEXT = 2000;

export const FILM_STYLE = `
.film { margin: 0; padding: 0; list-style: none; }
.film > li { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 0.5rem 1.25rem; padding: 0.75rem 0; border-top: 1px dashed var(--rule); }
.film svg { width: 100%; }
.film ol { margin: 0; padding-left: 3.5ch; font: 0.82rem/1.6 var(--mono); }
.film ol > li + li { margin-top: 0.4rem; }
.film .failed > b, .film .failed::marker { color: var(--fail); }
.film p, .film summary { color: var(--faint); }
.film .message { color: var(--fail); }
.film .records { grid-column: 1 / -1; font: 0.75rem/1.5 var(--mono); }
.listing .film summary { padding: 0 0 0 var(--indent); }
.film .exchange { padding-left: var(--indent); font-size: 0.72rem; }
.times { width: 100%; }
.times td { white-space: nowrap; }
@media screen and (max-width: 640px) { .film > li { grid-template-columns: 1fr; } .times { display: block; overflow-x: auto; } }
@media print {
  .film > li { break-inside: avoid; padding: 0.5rem 0; }
  .film .exchange { font-size: 6pt; line-height: 1.3; }
  .failure[open] { border: 0; }
}
`;

interface Numbered extends Frame {
  index: number;
}

/** Steps that leave the screen as it was share the picture of the step that made it so. */
function shotsOf(frames: Frame[]): Numbered[][] {
  const shots: Numbered[][] = [];
  frames.forEach((frame, index) => {
    if (frame.screen || index === 0) shots.push([]);
    shots[shots.length - 1].push({ ...frame, index });
  });
  return shots;
}

function describeCall({ key, unlockedMs, finishedMs }: TimedTransaction): string {
  if (finishedMs === undefined) return `${key}: no answer`;
  const early = unlockedMs === finishedMs ? '' : `, unlocked in ${describeTime(unlockedMs)}`;
  return `${key}: answered in ${describeTime(finishedMs)}${early}`;
}

function Step({ frame, scenario }: { frame: Numbered; scenario: ScenarioResult }): VNode {
  const { index, step, exchange } = frame;
  const { failure, transactions = [] } = scenario;
  const failed = failure?.failedStep === index;
  const typed = exchange.filter(({ from, text }) => from === 'operator' && !text.startsWith('presses'));
  return (
    <li value={index + 1} class={failed ? 'failed' : undefined}>
      <b>{visible(clip(step, MOST_TEXT))}</b>
      {typed.map(({ text }) => step.endsWith(text) || <p>{visible(clip(text, MOST_TEXT))}</p>)}
      {transactions.map((call) => call.step === index && <p>{visible(describeCall(call))}</p>)}
      {failed && <p class="message">Failed: {visible(clip(failure.message.split('\n')[0], MOST_TEXT))}</p>}
    </li>
  );
}

function Records({ shot }: { shot: Frame[] }): VNode | null {
  const records = shot.flatMap(({ exchange }) => exchange).filter(({ from }) => from !== 'operator');
  if (records.length === 0) return null;
  return (
    <details class="records" data-print>
      <summary>{counted(records.length, 'record')}</summary>
      <dl class="exchange">
        {records.map(({ from, text }) => (
          <>
            <dt>{from}</dt>
            <dd>{visible(clip(text, MOST_TEXT))}</dd>
          </>
        ))}
      </dl>
    </details>
  );
}

/** The screen after each step, beside what was typed, how long the host took, and the records. */
export function FilmStrip({ scenario }: { scenario: ScenarioResult }): VNode {
  return (
    <ul class="film">
      {shotsOf(scenario.trace ?? []).map((shot) => {
        const [{ screen, keyboardLocked, terminal }] = shot;
        return (
          <li>
            <figure>
              {screen ? (
                <ScreenSvg screen={screen} keyboardLocked={keyboardLocked} />
              ) : (
                <p>No terminal is connected.</p>
              )}
              {terminal && <figcaption class="aside">Terminal “{visible(terminal)}”</figcaption>}
            </figure>
            <ol>
              {shot.map((frame) => (
                <Step frame={frame} scenario={scenario} />
              ))}
            </ol>
            <Records shot={shot} />
          </li>
        );
      })}
    </ul>
  );
}
