// Gherkin takes any line that it does not know, after a title, for a description. So a slip of the pen can make a step or
// a whole scenario vanish, and the run pass without it.
import type { Feature, Location, Scenario as Definition } from '@cucumber/messages';
import { PickleStepType } from '@cucumber/messages';
import { distance } from 'fastest-levenshtein';
import type { Problem } from '../../base/input-error.js';
import { displayPath } from '../../base/package.js';
import type { FeatureFile, Scenario } from './scenario.js';

const STEP_KEYWORDS = ['given', 'when', 'then', 'and', 'but'];
const HEADING = /^(scenario( outline| template)?|background|examples|scenarios)\s*:/i;
const MOST_TYPOS = 2;

/** A line of a description. */
export interface LooseLine extends Problem {
  /** What would have to be a step's text for the line to be a lost step. */
  stepTexts: string[];
}

interface Described {
  description: string;
  location: Location;
}

/** What is surely a slip, and the lines that are one if they turn out to be steps. */
export function slipsIn({ file, document: { feature }, text }: FeatureFile): {
  certain: Problem[];
  loose: LooseLine[];
} {
  const [certain, loose]: [Problem[], LooseLine[]] = [[], []];
  const lines = text.split('\n');
  const at = (line: number, message: string): Problem => ({
    file: displayPath(file),
    line,
    column: lines[line - 1].search(/\S/) + 1,
    message,
  });
  const read = ({ description, location }: Described, holdsSteps: boolean): void => {
    let { line } = location;
    for (const words of description.split('\n').filter((each) => each.trim())) {
      line = lines.indexOf(words, line) + 1 || line;
      const [, first, rest] = /^\s*([^\s:]*):?\s*(.*?)\s*$/.exec(words) as string[];
      const keywordLike = STEP_KEYWORDS.some((keyword) => distance(keyword, first.toLowerCase()) <= MOST_TYPOS);
      const stepTexts = [...(keywordLike || holdsSteps ? [rest] : []), ...(holdsSteps ? [words.trim()] : [])];
      if (HEADING.test(words.trim())) {
        certain.push(
          at(line, 'This is read as a description. Write the keyword as Scenario:, Background: or Examples:.'),
        );
      } else {
        const advice = holdsSteps
          ? 'Start it with Given, When, Then, And or But.'
          : 'Is the "Scenario:" above it mistyped?';
        loose.push({ ...at(line, `This step is read as a description, so it would not run. ${advice}`), stepTexts });
      }
    }
  };
  const readScenario = (scenario: Definition): void => {
    read(scenario, true);
    if (/Outline|Template/.test(scenario.keyword) && scenario.examples.length === 0) {
      certain.push(at(scenario.location.line, 'The outline has no Examples.'));
    }
    for (const examples of scenario.examples) {
      if (examples.tableBody.length > 0) read(examples, false);
      else
        certain.push(
          at(examples.location.line, 'These Examples have no rows, so nothing would run. Put bars between the cells.'),
        );
    }
  };
  const walk = (parent: Described & Pick<Feature, 'children'>): void => {
    read(parent, false);
    for (const { rule, background, scenario } of parent.children) {
      if (rule) walk(rule);
      if (background) read(background, true);
      if (scenario) readScenario(scenario);
    }
  };
  if (feature) walk(feature);
  return { certain, loose: loose.filter(({ stepTexts }) => stepTexts.some(Boolean)) };
}

/** A step that begins with a star has no type, and may be a check. */
export function hasNoThen({ pickle: { steps } }: Scenario): boolean {
  return (
    steps.length > 0 && steps.every(({ type }) => type === PickleStepType.CONTEXT || type === PickleStepType.ACTION)
  );
}

export const CHECKS_NOTHING = 'The scenario has no Then, so it checks nothing.';
