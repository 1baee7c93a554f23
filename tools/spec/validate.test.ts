import { appendFileSync, cpSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BUNDLED_FEATURES, SPEC_DATA } from '../../src/base/package.js';
import { Sandbox } from '../../test/support.js';
import { validateSpec } from './validate.js';

function copy() {
  const box = new Sandbox();
  cpSync(SPEC_DATA, box.path('spec'), { recursive: true });
  cpSync(BUNDLED_FEATURES, box.path('features'), { recursive: true });
  return { box, validate: () => validateSpec(box.path('spec'), box.path('features')) };
}

describe('validateSpec', () => {
  it.each([
    ['orders', 'code: 0x11', 'code: 0x1D', /orders.yaml:4:\d+: Duplicate code 0x1D: line 3 has it too/],
    ['commands', 'remote: 0xF5', 'remote: 0x01', /commands.yaml:4:\d+: Duplicate remote 0x1: line 3/],
    ['orders', 'code: 0x11', 'code: 0x111', /orders.yaml:4:\d+: "code" must be <= 255, not 273/],
    ['orders', 'code: 0x11', 'cod: 0x11', /orders.yaml:4:\d+: Unknown key "cod". Did you mean "code"/],
    ['orders', 'code: 0x11', 'code: [', /orders.yaml:4:\d+: .*flow sequence/],
    ['keys', 'aid: enter', 'aid: entre', /keys.yaml:3:\d+: 3270\/aids has no row "entre"/],
  ])('names the file, line and cause of a bad row (%#)', (table, good, bad, message) => {
    const { box, validate } = copy();
    const file = `spec/tables/3270/${table}.yaml`;
    box.write(file, box.read(file).replace(good, bad));
    expect(validate).toThrow(message);
  });

  it('catches unknown tags and a missing one', () => {
    const { box, validate } = copy();
    box.write('features/new.feature', 'Feature: A\n@req:nope @needs:wings\nScenario: B\nScenario: C\n');
    expect(validate).toThrow(
      /new.feature:2:1: Unknown requirement "nope"[^]*:2:11: Unknown capability "wings"[^]*:4:1: The scenario has no @req/,
    );
  });

  it('catches a requirement with no scenario', () => {
    const { box, validate } = copy();
    const requirement = '{ id: lonely, section: Cursor, level: must, text: Alone. }';
    box.write('spec/requirements/new.yaml', `format: 1\nmanual: GA33-1575\nrequirements:\n  - ${requirement}\n`);
    expect(validate).toThrow(/new.yaml:4:5: Requirement "lonely" has no scenario/);
  });

  it('refuses a must or a should that cites neither lines nor a page', () => {
    const { box, validate } = copy();
    const rows = [
      'id: lined, level: must, lines: "766-768, 770"',
      'id: paged, level: should, page: GA23-0059 p. 7-10',
      'id: open, level: info',
      'id: bare, level: must',
      'id: lax, level: should',
    ].map((row) => `  - { ${row}, section: Cursor, text: A rule. }\n`);
    box.write('spec/requirements/new.yaml', `format: 1\nmanual: GA33-1575\nrequirements:\n${rows.join('')}`);
    box.write('features/new.feature', 'Feature: A\n@req:lined @req:paged @req:open @req:bare @req:lax\nScenario: B\n');
    expect(validate).toThrow(
      /^.*new.yaml:7:5: Requirement "bare" is a must, so it needs "lines" or "page".*\n.*:8:5: Requirement "lax" is a should.*$/,
    );
  });

  it('catches a section that is not accounted for', () => {
    const { box, validate } = copy();
    appendFileSync(box.path('spec/manuals/GA33-1575.yaml'), '      - { title: Extra }\n');
    expect(validate).toThrow(/"Extra" has no requirement, and no reason/);
  });
});
