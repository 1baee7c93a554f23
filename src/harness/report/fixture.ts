import type { LookRun, ScreenImage } from '../../devices/3270/screen-image.js';
import { totalsOf } from '../results/judge.js';
import type { Sourced } from '../results/read.js';
import type { Failure, RequirementResult, Results, ScenarioResult, Verdict } from '../results/results.js';
import type { Manual } from '../suite/catalogue.js';

/** Made-up results, for the tests of the reports. */
export function resultsOf(scenarios: ScenarioResult[], more: Partial<Results> = {}): Results {
  return {
    format: 1,
    suite: { version: '0.1.0', hash: '0123456789abcdef'.repeat(4), scenarios: scenarios.length },
    target: { name: 'acme3270', version: '2.4.1', options: ['-model 3279-2'], capabilities: ['model-2', 'colour'] },
    run: { startedAt: '2025-03-14T09:26:53.000Z', milliseconds: 4210, strict: false, selection: { paths: [] } },
    totals: totalsOf(scenarios),
    scenarios,
    requirements: [],
    manuals: [],
    stale: [],
    ...more,
  };
}

/** A run of `name` with one requirement, and one scenario for it, to each key of `verdicts`. */
export function runOf(name: string, verdicts: Record<string, Verdict>, version = '1.0'): Sourced {
  const entries = Object.entries(verdicts);
  const scenarios = entries.map(([id, verdict]) => {
    const failure = verdict === 'pass' || verdict === 'skip' ? undefined : failureOf();
    return scenarioOf(id, { requirements: [id], verdict, failure });
  });
  const results = resultsOf(scenarios, {
    target: { name, version, options: [], capabilities: ['display'] },
    requirements: entries.map(([id, verdict]) => requirementOf(id, { verdict })),
    manuals: [MANUAL],
  });
  return { files: [`${name}.json`], results };
}

export function scenarioOf(name: string, more: Partial<ScenarioResult> = {}): ScenarioResult {
  const file = 'features/display/orders.feature';
  return { id: `${file}#${name}`, name, file, line: 12, requirements: [], level: 'must', verdict: 'pass', ...more };
}

export function requirementOf(id: string, more: Partial<RequirementResult> = {}): RequirementResult {
  const text = 'Repeat to Address wraps from the last buffer position to the first.';
  return {
    id,
    manual: MANUAL.id,
    section: 'Repeat to Address (RA) Order',
    level: 'must',
    text,
    verdict: 'pass',
    ...more,
  };
}

export function failureOf(more: Partial<Failure> = {}): Failure {
  return {
    message: 'Row 1 is not as expected',
    steps: [
      'Given a 3279 model 2 display',
      `When the host sends "W WCC() SBA(24,79) RA(1,3) '*'"`,
      'Then row 1 is "**  SIGN-ON"',
      'And the keyboard is unlocked',
    ],
    failedStep: 2,
    exchange: [
      { from: 'host', text: "W WCC() SBA(24,79) RA(1,3) '*'", hex: 'F1 40 11 5D 7E 3C 40 C2 5C' },
      { from: 'operator', text: 'presses Enter' },
      { from: 'terminal', text: "AID(Enter) AT(4,17) SBA(4,13) 'JOHN'", hex: '7D C4 40 11 C3 7C D1 D6 C8 D5' },
    ],
    rerun: 'greenbar run features/display/orders.feature:12 --target exec:acme3270',
    ...more,
  };
}

const MANUAL: Manual = {
  id: 'GA33-1575',
  title: 'IBM 4361 Processor Display/Printer Adapter Component Description',
  chapters: [
    {
      title: 'Chapter 1. Introduction',
      sections: [{ title: 'Keyboard Types', page: '1-2', exempt: 'Describes hardware.' }],
    },
    {
      title: 'Chapter 2. Display/Printer Adapter',
      sections: [
        { title: 'Read Buffer Command', page: '2-5' },
        { title: 'Erase/Write Alternate Command', page: '2-12' },
        { title: 'Program Tab (PT) Order', page: '2-17' },
        { title: 'Repeat to Address (RA) Order', page: '2-18' },
      ],
    },
    { title: 'Chapter 3. Displays', sections: [{ title: 'Delete Key', page: '3-8' }] },
  ],
};

function signOnScreen(): ScreenImage {
  const text: Record<number, string> = {
    1: '*   SIGN-ON',
    3: ' Type your userid and password, then press Enter.',
    4: ' Userid ==> JOHN',
    22: ' DFHCE3520 Please type your password.',
    24: `${' PF3=Exit'.padEnd(78)}**`,
  };
  const looks: LookRun[] = [
    { length: 80, colour: 'white', intensified: true },
    { length: 172, colour: 'blue', intensified: false },
    { length: 1428, colour: 'green', intensified: false },
    { length: 80, colour: 'red', intensified: true },
    { length: 160, colour: 'turquoise', intensified: false },
  ];
  const rows = Array.from({ length: 24 }, (_, index) => (text[index + 1] ?? '').padEnd(80));
  return { rows, looks, cursor: { row: 4, column: 17 } };
}

/** 1,923 bytes in hex, with `byte` after the first thousand. */
export function readBuffer(byte: string): string {
  return `60 40 40 ${'00 '.repeat(997)}${byte}${' 00'.repeat(922)}`;
}

/** Nine scenarios, with every verdict and level among them. */
export function sampleResults(): Results {
  const position = { row: 1, column: 2 };
  const onScreen = failureOf({
    comparison: { expected: '**  SIGN-ON', actual: '*   SIGN-ON', expectedAt: 1, actualAt: 1, position },
    screen: signOnScreen(),
    keyboardLocked: true,
  });
  const onWire = failureOf({
    message: 'The host received other bytes',
    comparison: { expected: readBuffer('1D'), actual: readBuffer('40'), expectedAt: 3000, actualAt: 3000 },
  });
  const failed = { verdict: 'fail', failure: failureOf() } as const;
  const scenarios = [
    scenarioOf('RA wraps at the end of the buffer', { ...failed, requirements: ['ra.wrap'], failure: onScreen }),
    scenarioOf('RA stops short of its address', { requirements: ['ra.stop', 'ra.wrap'] }),
    scenarioOf('Read Buffer sends every position', {
      requirements: ['rb.all'],
      verdict: 'known',
      failure: onWire,
      baseline: { reason: 'Attributes are sent as blanks.' },
    }),
    scenarioOf('EWA selects 27 by 132', { requirements: ['ewa.size'], verdict: 'skip', missing: ['model-5'] }),
    scenarioOf('Delete closes the gap', { requirements: ['delete.shift'] }),
    scenarioOf('Delete keeps to its row', { ...failed, requirements: ['delete.row'], level: 'should' }),
    scenarioOf('Delete on an unformatted screen', { ...failed, requirements: ['delete.plain'], level: 'info' }),
    scenarioOf('Signing on', { file: 'sign-on.feature' }),
    scenarioOf('Signing off', {
      file: 'sign-on.feature',
      verdict: 'error',
      failure: failureOf({ message: 'Undefined step' }),
    }),
  ];
  const section = 'Delete Key';
  const requirements = [
    requirementOf('ra.wrap', { verdict: 'fail' }),
    requirementOf('ra.stop', { text: 'The stop address itself is not filled.' }),
    requirementOf('rb.all', { section: 'Read Buffer Command', text: 'All of the buffer is sent.', verdict: 'known' }),
    requirementOf('ewa.size', { section: 'Erase/Write Alternate Command', text: 'EWA resizes.', verdict: 'skip' }),
    requirementOf('delete.shift', { section, text: 'Delete shifts the rest of the field left.' }),
    requirementOf('delete.row', { section, text: 'Later rows stay as they are.', level: 'should', verdict: 'fail' }),
    requirementOf('delete.plain', { section, text: 'With no fields, one row shifts.', level: 'info', verdict: 'fail' }),
  ];
  return resultsOf(scenarios, { requirements, manuals: [MANUAL] });
}

export const MARKUP = `</script></svg><img src=x onerror="document.title='run'">]]>&amp;&x;\`*a*|[b](c)`;
export const HOSTILE = `${MARKUP}\u001b[2J\0\r\u009b\u202e\ud800\uffff`;
export const HOSTILE_SHOWN = `${MARKUP}␛[2J␀␍\\u{9B}\\u{202E}\\u{D800}\\u{FFFF}`;

/** Markup and control characters in every string that a target, a host or an author supplies. */
export function hostileResults(): Results {
  const text = HOSTILE;
  const failure = failureOf({
    message: text,
    steps: [text],
    rerun: text,
    exchange: [{ from: 'host', text, hex: text }],
    comparison: { expected: text, actual: `${text}!`, expectedAt: 0, actualAt: 0 },
    screen: { rows: [text], cursor: { row: 1, column: 1 } },
  });
  const named = { file: text, requirements: [text] };
  const sections = [
    { title: text, page: text },
    { title: 'Exempt', exempt: text },
  ];
  const results = resultsOf(
    [
      scenarioOf(text, { ...named, id: 'a', verdict: 'fail', failure }),
      scenarioOf(text, { ...named, id: 'b', verdict: 'known', failure, baseline: { reason: text } }),
      scenarioOf(text, { file: text, id: 'c', verdict: 'skip', missing: [text] }),
    ],
    {
      target: { name: text, version: text, options: [text], capabilities: [text] },
      requirements: [requirementOf(text, { manual: text, section: text, text, note: text, verdict: 'fail' })],
      manuals: [{ id: text, title: text, chapters: [{ title: text, sections }] }],
      stale: [{ id: text, why: 'passes' }],
    },
  );
  return {
    ...results,
    suite: { ...results.suite, version: text },
    run: { ...results.run, partial: text, selection: { paths: [text], tags: text } },
  };
}

/** `count` scenarios over 500 requirements; one in `failEvery` fails with a screen. */
export function largeResults(count: number, failEvery: number): Results {
  const { failure } = sampleResults().scenarios[0];
  const sections = MANUAL.chapters[1].sections;
  const requirements = Array.from({ length: 500 }, (_, n) =>
    requirementOf(`rule.${n}`, {
      section: sections[n % sections.length].title,
      verdict: n % failEvery ? 'pass' : 'fail',
    }),
  );
  const scenarios = Array.from({ length: count }, (_, n) =>
    scenarioOf(`Case ${n}.`, {
      requirements: [`rule.${n % 500}`],
      ...(n % failEvery ? {} : { verdict: 'fail', failure }),
    }),
  );
  return resultsOf(scenarios, { requirements, manuals: [MANUAL] });
}
