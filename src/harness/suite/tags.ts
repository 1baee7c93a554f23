import type { Problem } from '../../base/input-error.js';
import { suggest } from '../../base/suggest.js';
import type { Catalogue } from './catalogue.js';
import { problemAt, type Scenario } from './scenario.js';

export function unknownRequirements(scenarios: Scenario[], { requirements }: Catalogue): Problem[] {
  return unknownTags(scenarios, '@req:', 'requirement', new Set(requirements.map(({ id }) => id)));
}

export function unknownCapabilities(scenarios: Scenario[], { capabilities }: Catalogue): Problem[] {
  return unknownTags(scenarios, '@needs:', 'capability', new Set(capabilities.map(({ name }) => name)));
}

function unknownTags(scenarios: Scenario[], prefix: string, kind: string, known: Set<string>): Problem[] {
  // Keyed by place, since a tag on a feature or an outline belongs to many scenarios.
  const problems = new Map<object, Problem>();
  for (const scenario of scenarios) {
    for (const { name, location } of scenario.tags) {
      const value = name.slice(prefix.length);
      if (!name.startsWith(prefix) || known.has(value) || problems.has(location)) continue;
      problems.set(location, problemAt(scenario, `Unknown ${kind} "${value}".${suggest(value, known)}`, location));
    }
  }
  return [...problems.values()];
}
