import type { VNode } from 'preact';
import { groupBy } from '../../../base/group-by.js';
import { counted, grouped, visible } from '../../../base/text.js';
import { HARNESS_AS_HOST } from '../../../targets/target.js';
import { VERDICTS, type Results, type ScenarioResult } from '../../results/results.js';
import { describeCount, scoreOf } from '../../results/score.js';
import { caveatsOf } from '../caveats.js';
import { factsOf, hasFailed } from '../facts.js';
import { failuresOf } from '../failures.js';
import { outlineOf } from '../outline.js';
import { describeTime, responseTimesOf, type ResponseTimes } from '../response-times.js';
import { anchorOf } from './anchor.js';
import { Attachments } from './attachments.js';
import { ManualView } from './contents.js';
import { Banner, documentOf, Notices } from './document.js';
import { FailureList } from './failure-list.js';
import { FILM_STYLE, FilmStrip } from './film-strip.js';
import { Filters } from './filters.js';
import { Stale } from './headline.js';
import { Bar, Stamp } from './marks.js';

/** The bundled suite plays the host, so it has nothing to say of an application. */
const isOwn = ({ missing, unserved }: ScenarioResult): boolean => !!unserved || !missing?.includes(HARNESS_AS_HOST);

function Header({ results, name }: { results: Results; name: string }): VNode {
  const { scenarios, run, stale } = results;
  const totals = scoreOf(scenarios.map(({ verdict }) => ({ verdict, level: 'must' })));
  const others = VERDICTS.filter((verdict) => verdict !== 'pass' && totals.totals[verdict] > 0);
  const flaky = scenarios.filter((scenario) => scenario.flaky).length;
  const notes = [
    ...others.map((verdict) => describeCount(totals.totals[verdict], verdict)),
    ...(flaky ? [`${grouped(flaky)} flaky`] : []),
  ];
  return (
    <header>
      <Banner kind="application test report" date={run.startedAt} />
      <h1>{visible(name)}</h1>
      <Notices notices={caveatsOf(results)} />
      {stale.length > 0 && <Stale stale={stale} />}
      <div class="headline">
        <div>
          <div class="grades">
            <p>
              <span>{`${grouped(totals.totals.pass)} of ${grouped(scenarios.length)}`}</span> scenarios passed
            </p>
          </div>
          <Bar score={totals} />
          <p>
            {hasFailed(results) && <b class="fail">The run failed. </b>}
            {notes.length > 0 && `Scenarios: ${notes.join(', ')}. `}
            <span class="aside">It took {(run.milliseconds / 1000).toFixed(1)} s.</span>
          </p>
        </div>
      </div>
    </header>
  );
}

function ScenarioView({ scenario, open }: { scenario: ScenarioResult; open: boolean }): VNode {
  const { name, line, verdict, level, failure, trace, attachments, unserved, flaky, attempts, milliseconds } = scenario;
  const anchor = anchorOf(scenario);
  const marks = { 'data-scenario': anchor, 'data-verdict': verdict, 'data-level': level };
  const facts = [
    flaky && `flaky: passed at try ${attempts}`,
    `line ${line}`,
    milliseconds !== undefined && describeTime(milliseconds),
  ];
  const heading = (
    <>
      <Stamp verdict={verdict} />
      <span data-words>
        {failure && !trace && !attachments ? <a href={`#${anchor}`}>{visible(name)}</a> : visible(name)}
        {unserved && <code> A live host cannot serve: {visible(unserved)}</code>}
      </span>
      <span class="aside">{facts.filter(Boolean).join(' · ')}</span>
    </>
  );
  if (!trace && !attachments)
    return (
      <div class="bare scenario" {...marks}>
        {heading}
      </div>
    );
  return (
    <details class="failure" open={open} data-print {...marks}>
      <summary>{heading}</summary>
      <div>
        {trace && <FilmStrip scenario={scenario} />}
        {failure && <a href={`#${anchor}`}>Why it failed</a>}
        <Attachments attachments={attachments} />
      </div>
    </details>
  );
}

function Times({ times }: { times: ResponseTimes[] }): VNode {
  return (
    <section id="times">
      <div class="heading">
        <h2>Response times</h2>
      </div>
      <table class="counts times">
        <tr>
          <td />
          {['calls', 'unlock', 'median', '95%', 'slowest'].map((name) => (
            <th scope="col">{name}</th>
          ))}
        </tr>
        {times.map(({ name, count, unanswered, medianUnlocked, median, percentile95, slowest }) => (
          <tr>
            <th scope="row">
              {visible(name)} {unanswered > 0 && <b class="fail">({grouped(unanswered)} not answered)</b>}
            </th>
            <td>{grouped(count)}</td>
            {[medianUnlocked, median, percentile95, slowest].map((time) => (
              <td>{describeTime(time)}</td>
            ))}
          </tr>
        ))}
      </table>
      <p class="aside">
        From the key to the host’s last write before the next keystroke. Unlock is the median time to the unlocking of
        the keyboard.
      </p>
    </section>
  );
}

const STYLE = `${FILM_STYLE}
.scenario { color: inherit; }
.scenario > :first-child { flex: none; }
.scenario > :nth-child(2) { flex: 1; }
`;

/** The report of a run on a live host. It leads with the application's own scenarios. */
export function applicationPageOf(all: Results): string {
  const results = { ...all, scenarios: all.scenarios.filter(isOwn) };
  const { scenarios, target } = results;
  const cited = new Set(scenarios.flatMap(({ requirements }) => requirements));
  const requirements = all.requirements.filter(({ id }) => cited.has(id));
  const manuals = all.manuals.filter(({ id }) => requirements.some(({ manual }) => manual === id));
  const [failures, times] = [failuresOf(results), responseTimesOf(results)];
  const name = target.options[0] ?? target.name;
  const leftOut = all.scenarios.length - scenarios.length;
  return documentOf(
    `${name}: Greenbar application test report`,
    <>
      <style dangerouslySetInnerHTML={{ __html: STYLE }} />
      <Header results={results} name={name} />
      <nav>
        {failures.length > 0 && <a href="#failures">Failures ({grouped(failures.length)})</a>}
        {times.length > 0 && <a href="#times">Response times</a>}
        <a href="#about">This run</a>
      </nav>
      <Filters />
      <main>
        {Array.from(
          groupBy(scenarios, ({ file }) => [file]),
          ([file, own]) => (
            <section data-group>
              <div class="heading">
                <h2 data-words>{visible(file)}</h2>
              </div>
              <div class="listing">
                {own.map((scenario) => (
                  <ScenarioView scenario={scenario} open={scenarios.length === 1} />
                ))}
              </div>
            </section>
          ),
        )}
        {failures.length > 0 && <FailureList title="Failures" results={results} failures={failures} linked />}
        {times.length > 0 && <Times times={times} />}
        {outlineOf({ ...results, requirements, manuals }).manuals.map((manual) => (
          <ManualView manual={manual} />
        ))}
      </main>
      <footer id="about">
        <div>
          <h2>This run</h2>
          <dl>
            {factsOf(all)
              .filter(([fact]) => fact !== 'Capabilities')
              .map(([fact, value]) => (
                <>
                  <dt>{fact}</dt>
                  <dd>{visible(value)}</dd>
                </>
              ))}
          </dl>
        </div>
        {leftOut > 0 && (
          <p>Left out: {counted(leftOut, 'scenario')} for emulators, in which Greenbar plays the host.</p>
        )}
        {!scenarios.every(({ trace }) => trace) && <p>With --trace on, every scenario has a film strip.</p>}
      </footer>
    </>,
  );
}
