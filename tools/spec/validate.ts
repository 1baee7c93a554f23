import { join } from 'node:path';
import { InputError, type Problem } from '../../src/base/input-error.js';
import { filesUnder } from '../../src/base/read.js';
import { Schemas } from '../../src/base/schemas.js';
import type { Catalogue } from '../../src/harness/suite/catalogue.js';
import { loadCatalogue, type LoadedCatalogue } from '../../src/harness/suite/load-catalogue.js';
import { problemAt, readScenarios, type Scenario } from '../../src/harness/suite/scenario.js';
import { unknownCapabilities, unknownRequirements } from '../../src/harness/suite/tags.js';
import { checkSchemas } from './schemas.js';
import { checkTables, loadTables, type Table } from './tables.js';

export interface Spec {
  tables: Table[];
  catalogue: Catalogue;
}

/** Reads spec-data and checks it against its schemas, itself and the features. Throws an InputError if it is bad. */
export function validateSpec(specData: string, features: string): Spec {
  const unusable = checkSchemas(join(specData, 'schemas'));
  if (unusable.length > 0) throw InputError.of(unusable);
  const schemas = new Schemas(join(specData, 'schemas'));
  const tables = loadTables(specData, schemas);
  const loaded = loadCatalogue(specData, schemas);
  const scenarios = filesUnder(features, '.feature').flatMap((file) => readScenarios(file));
  const problems = [
    ...checkTables(tables, schemas),
    ...loaded.problems,
    ...checkSupport(loaded),
    ...checkCoverage(loaded, scenarios),
  ];
  if (problems.length > 0) throw InputError.of(problems);
  return { tables, catalogue: loaded.catalogue };
}

/** Silence never makes a rule: a graded requirement says where its manual states it. */
function checkSupport({ catalogue, places }: LoadedCatalogue): Problem[] {
  return catalogue.requirements.flatMap(({ id, level, lines, page }) => {
    const place = places.get(id);
    if (!place || level === 'info' || lines || page) return [];
    return [
      place(`Requirement "${id}" is a ${level}, so it needs "lines" or "page". If no text states it, it is info.`),
    ];
  });
}

function checkCoverage({ catalogue, places }: LoadedCatalogue, scenarios: Scenario[]): Problem[] {
  const cited = new Set(scenarios.flatMap(({ requirements }) => requirements));
  return [
    ...unknownRequirements(scenarios, catalogue),
    ...unknownCapabilities(scenarios, catalogue),
    ...scenarios
      .filter(({ requirements }) => requirements.length === 0)
      .map((scenario) => problemAt(scenario, 'The scenario has no @req: tag.')),
    ...scenarios
      .filter(({ id }) => id.includes('~'))
      .map((scenario) => problemAt(scenario, 'An earlier scenario has the same id. Give this one a title of its own.')),
    ...[...places].flatMap(([id, place]) => (cited.has(id) ? [] : [place(`Requirement "${id}" has no scenario.`)])),
  ];
}
