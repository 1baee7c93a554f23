// The two promises of docs/contributing/architecture.md, held against what each release had and wrote.
// Nothing in a release's folder may be edited.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { Sandbox } from '../support.js';
import { surfaceOf, type Surface } from './surface.js';

const RELEASES = ['0982946'];
const today = surfaceOf(fileURLToPath(new URL('../..', import.meta.url)));

describe.each(RELEASES)('release %s', (release) => {
  const path = (name: string) => join(fileURLToPath(new URL(release, import.meta.url)), name);
  const stored = (name: string) => JSON.parse(readFileSync(path(name), 'utf8'));
  const released: Surface = stored('surface.json');
  const verdicts = ({ scenarios }: { scenarios: { id: string; verdict: string }[] }) =>
    scenarios.map(({ id, verdict }) => [id, verdict]);

  it.each(['library', 'commands', 'steps', 'specData', 'requirements', 'capabilities', 'scenarios'] as const)(
    'keeps all of its %s',
    (part) => {
      const kept = new Set(today[part]);
      expect(released[part].length).toBeGreaterThan(50);
      expect(released[part].filter((each) => !kept.has(each))).toEqual([]);
    },
  );

  it("asks no new member of a user's own objects", () => {
    const added = Object.entries(released.required).flatMap(([type, members]) =>
      today.required[type].filter((member) => !members.includes(member)).map((member) => `${type}.${member}`),
    );
    expect(added).toEqual([]);
  });

  it('still passes its example adapter on all that passed then', async () => {
    const box = new Sandbox();
    await box.greenbar('run', '--target', `exec:python3 "${path('tiny3270.py')}"`, '--out', 'out');
    const passes = box.results('out').scenarios.filter(({ verdict }) => verdict === 'pass');
    const ids = new Set(passes.flatMap(({ id, formerly = [] }) => [id, ...formerly]));
    expect(stored('tiny3270-passes.json').filter((id: string) => !ids.has(id))).toEqual([]);
  });

  it('runs its project, with its settings, steps, requirements and baseline, to the same verdicts', async () => {
    const box = new Sandbox();
    cpSync(path('project'), box.folder, { recursive: true });
    expect(await box.greenbar('run')).toMatchObject({ status: 1 });
    expect(verdicts(box.results('reports/greenbar'))).toEqual(verdicts(stored('results.json')));
    expect(box.read('baseline.yaml')).toBe(readFileSync(path('project/baseline.yaml'), 'utf8'));
  });

  it('opens its results whole', async () => {
    const box = new Sandbox();
    expect(await box.greenbar('report', path('results.json'), '--out', 'out')).toMatchObject({ status: 0 });
    expect(box.results('out')).toMatchObject(stored('results.json'));
    expect(box.read('out/index.html')).toContain('A new failure');
  });
});
