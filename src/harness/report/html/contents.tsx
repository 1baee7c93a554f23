import type { VNode } from 'preact';
import { groupBy } from '../../../base/group-by.js';
import { visible } from '../../../base/text.js';
import type { ScenarioResult } from '../../results/results.js';
import { scoreOf } from '../../results/score.js';
import type { Level } from '../../suite/catalogue.js';
import { describeSkip } from '../failures.js';
import type { ChapterContents, ManualContents, RequirementOutline, SectionContents } from '../outline.js';
import { anchorOf } from './anchor.js';
import { Stamp, Tally } from './marks.js';

function ScenarioRow({ scenario, level }: { scenario: ScenarioResult; level: Level }): VNode {
  const { verdict, name, file, line, failure, baseline, blockedBy } = scenario;
  const anchor = anchorOf(scenario);
  const excuses = [blockedBy && `blocked by ${blockedBy}`, baseline && `baseline: ${baseline.reason}`];
  const remark = verdict === 'skip' ? describeSkip(scenario) : excuses.filter(Boolean).join('; ');
  return (
    <li data-scenario={anchor} data-verdict={verdict} data-level={level}>
      <Stamp verdict={verdict} /> {failure ? <a href={`#${anchor}`}>{visible(name)}</a> : visible(name)}{' '}
      {remark && <em>{visible(remark)} </em>}
      <code>{`${visible(file)}:${line}`}</code>
    </li>
  );
}

function RequirementRow({ requirement }: { requirement: RequirementOutline }): VNode {
  const { id, level, verdict, text, note, scenarios, blockedBy } = requirement;
  return (
    <details class="requirement" id={`req:${visible(id)}`} data-group>
      <summary>
        <Stamp verdict={verdict} blockedBy={blockedBy} />
        <span data-words>
          {visible(text)} <code>{visible(id)}</code>
        </span>
        <span class="level">{level}</span>
      </summary>
      {note && <p class="aside">{visible(note)}</p>}
      <ul class="scenarios">
        {scenarios.map((scenario) => (
          <ScenarioRow scenario={scenario} level={level} />
        ))}
      </ul>
    </details>
  );
}

function SectionRow({ section }: { section: SectionContents<RequirementOutline> }): VNode {
  const { title, page, exempt, items } = section;
  const name = (
    <span data-words>
      {visible(title)} {page && <small>p. {visible(page)}</small>}
    </span>
  );
  if (items.length === 0) {
    return (
      <div class="section bare" data-group>
        {name} <span class="aside">{exempt ? `Exempt: ${visible(exempt)}` : 'Not tested in this run'}</span>
      </div>
    );
  }
  return (
    <details class="section" data-group>
      <summary>
        {name} <Tally score={scoreOf(items)} />
      </summary>
      {items.map((requirement) => (
        <RequirementRow requirement={requirement} />
      ))}
    </details>
  );
}

function ChapterRow({ chapter: { title, items, sections } }: { chapter: ChapterContents<RequirementOutline> }): VNode {
  return (
    <details class="chapter" data-group data-print>
      <summary>
        <span data-words>{visible(title)}</span> <Tally score={scoreOf(items)} />
      </summary>
      <div class="listing">
        {sections.map((section) => (
          <SectionRow section={section} />
        ))}
      </div>
    </details>
  );
}

export function ManualView({ manual }: { manual: ManualContents<RequirementOutline> }): VNode {
  const { id, title, items, chapters } = manual;
  return (
    <section class="manual" data-group>
      <div class="heading">
        <h2 data-words>
          <small>{visible(id)}</small> {visible(title)}
        </h2>
        <Tally score={scoreOf(items)} />
      </div>
      <div class="listing">
        {chapters.map((chapter) => (
          <ChapterRow chapter={chapter} />
        ))}
      </div>
    </section>
  );
}

export function Uncited({ scenarios }: { scenarios: ScenarioResult[] }): VNode {
  return (
    <section id="uncited" data-group>
      <div class="heading">
        <h2>Scenarios with no requirement</h2>
        <Tally score={scoreOf(scenarios)} />
      </div>
      <div class="listing">
        {[...groupBy(scenarios, ({ file }) => [file])].map(([file, members]) => (
          <details data-group data-print>
            <summary>
              <span>{visible(file)}</span> <Tally score={scoreOf(members)} />
            </summary>
            <ul class="scenarios">
              {members.map((scenario) => (
                <ScenarioRow scenario={scenario} level={scenario.level} />
              ))}
            </ul>
          </details>
        ))}
      </div>
    </section>
  );
}
