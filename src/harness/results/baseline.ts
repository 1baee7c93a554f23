import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { Document, type YAMLSeq } from 'yaml';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';
import { Schemas } from '../../base/schemas.js';
import { YamlFile } from '../../base/yaml-file.js';
import type { ScenarioResult, StaleEntry } from './results.js';

interface Entry {
  id: string;
  reason: string;
  /** The result differs from run to run, so a pass does not make the entry stale. */
  varies?: boolean;
}

/** A target's known failures, each with its reason. */
export class Baseline {
  private readonly entries = new Map<string, Entry>();
  /** Kept so that an update leaves the user's comments and order alone. */
  private readonly document: Document;

  /** With `mayBeNew`, a file that is not there yet counts as empty. */
  constructor(
    readonly file: string,
    mayBeNew: boolean,
  ) {
    if (mayBeNew && !existsSync(file)) {
      this.document = new Document({ format: 1, known: [] });
      return;
    }
    const yaml = new YamlFile<{ known: Entry[] }>(file, new Schemas(), 'baseline');
    this.document = yaml.document;
    yaml.data.known.forEach((entry, index) => {
      if (this.entries.has(entry.id))
        throw InputError.of([yaml.problem(['known', index], `${entry.id} is listed twice.`)]);
      this.entries.set(entry.id, entry);
    });
  }

  apply(scenario: ScenarioResult): ScenarioResult {
    const entry = this.entries.get(scenario.id);
    if (!entry) return scenario;
    const { id, ...baseline } = entry;
    return { ...scenario, verdict: scenario.verdict === 'fail' ? 'known' : scenario.verdict, baseline };
  }

  /** `exists` knows the scenarios that this run did not select, whose entries are not stale. */
  stale(scenarios: ScenarioResult[], exists: (id: string) => boolean): StaleEntry[] {
    const passed = new Set(scenarios.flatMap(({ id, verdict }) => (verdict === 'pass' ? [id] : [])));
    return [...this.entries.values()].flatMap(({ id, varies }): StaleEntry[] => {
      if (passed.has(id)) return varies ? [] : [{ id, why: 'passes' }];
      return exists(id) ? [] : [{ id, why: 'matches-nothing' }];
    });
  }

  /** Drops the stale entries, lists each new failure with its message as the reason, and saves the file. */
  async update(scenarios: ScenarioResult[], stale: StaleEntry[]): Promise<void> {
    const list = this.document.get('known') as YAMLSeq;
    const ids = [...this.entries.keys()];
    for (const { id } of stale) this.entries.delete(id);
    list.items = list.items.filter((_, index) => this.entries.has(ids[index]));
    list.flow = false;
    for (const { id, verdict, failure } of scenarios) {
      if (verdict !== 'fail' || this.entries.has(id)) continue;
      const entry = { id, reason: `Not yet reviewed. ${failure?.message}` };
      this.entries.set(id, entry);
      list.add(this.document.createNode(entry));
    }
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      await writeFileAtomic(this.file, this.document.toString({ lineWidth: 120 }));
    } catch (error) {
      throw new InputError(`Cannot write ${this.file}: ${causeOf(error)}.`);
    }
  }
}
