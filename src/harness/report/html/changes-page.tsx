import type { VNode } from 'preact';
import { grouped, visible } from '../../../base/text.js';
import { describeChanges, type Change, type ChangeGroup, type Changes } from '../changes.js';
import { describeSkip, failuresOf } from '../failures.js';
import { About } from './about.js';
import { anchorOf } from './anchor.js';
import { Banner, documentOf, Notices } from './document.js';
import { FailureList } from './failure-list.js';
import { Filters } from './filters.js';
import { Stamp } from './marks.js';
import { latestStart, RunTable } from './run-table.js';

function ChangeRow({ change: { scenario, before, after } }: { change: Change }): VNode {
  const { name, file, line, level, verdict, requirements, failure } = scenario;
  const anchor = anchorOf(scenario);
  const [from, to] = [before, after].map((each) => (each ? <Stamp verdict={each} /> : <b class="stamp zero">–</b>));
  return (
    <li data-scenario={anchor} data-verdict={verdict} data-level={level}>
      <span class="turn">
        {from}→ {to}
      </span>
      <span>
        {after && failure ? <a href={`#${anchor}`}>{visible(name)}</a> : visible(name)}{' '}
        {after === 'skip' && <em>{visible(describeSkip(scenario))} </em>}
        <code>{visible([`${file}:${line}`, ...requirements].join(' · '))}</code>
      </span>
      <span class="level">{level}</span>
    </li>
  );
}

function Group({ group: { kind, title, meaning, changes } }: { group: ChangeGroup }): VNode {
  return (
    <section id={kind} data-group>
      <div class="heading">
        <h2 data-words>
          {title} ({grouped(changes.length)})
        </h2>
        <span class="aside">Each {meaning}.</span>
      </div>
      <ul class="changes">
        {changes.map((change) => (
          <ChangeRow change={change} />
        ))}
      </ul>
    </section>
  );
}

function Figures({ groups }: { groups: ChangeGroup[] }): VNode {
  return (
    <div class="figures">
      {groups.map(({ kind, title, changes: { length } }) => (
        <a href={length > 0 ? `#${kind}` : undefined} class={length > 0 ? kind : 'zero'}>
          <b>{grouped(length)}</b> {title}
        </a>
      ))}
    </div>
  );
}

export function changesPageOf(changes: Changes): string {
  const { title, runs, notices, groups } = changes;
  const { results } = runs[1];
  const changed = new Set(groups.flatMap((group) => group.changes.map(({ scenario }) => scenario)));
  const failures = failuresOf(results).filter((scenario) => changed.has(scenario));
  return documentOf(
    `${title}: Greenbar report of changes`,
    <>
      <header>
        <Banner kind="report of changes" date={latestStart(runs)} />
        <h1>{visible(title)}</h1>
        <Notices notices={notices} />
        <Figures groups={groups} />
        <p class="aside">Scenarios: {describeChanges(changes)}.</p>
        <RunTable runs={runs} />
      </header>
      <nav>
        <a href="#about">These runs, and how they are scored</a>
      </nav>
      <Filters />
      <main>
        {groups.map((group) => group.changes.length > 0 && <Group group={group} />)}
        {failures.length > 0 && <FailureList title="The failures among them" results={results} failures={failures} />}
      </main>
      <About runs={runs} />
    </>,
  );
}
