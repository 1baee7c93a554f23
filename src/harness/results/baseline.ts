import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { Document, type YAMLMap, type YAMLSeq } from 'yaml';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';
import { Schemas } from '../../base/schemas.js';
import { YamlFile } from '../../base/yaml-file.js';
import type { ScenarioResult, StaleEntry } from './results.js';
import { makeFolder } from '../../base/folder.js';
import { RanBefore, type RanDigests } from './ran.js';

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
  private readonly ranBefore: RanBefore = new RanBefore();

  /** With `mayBeNew`, a file that is not there yet counts as empty. `kind` is the kind of target. */
  constructor(
    readonly file: string,
    mayBeNew: boolean,
    private readonly kind = '',
  ) {
    if (mayBeNew && !existsSync(file)) {
      this.document = new Document({ format: 1, known: [] });
      return;
    }
    const yaml = new YamlFile<{ known: Entry[]; ran?: Record<string, RanDigests> }>(file, new Schemas(), 'baseline');
    this.document = yaml.document;
    this.ranBefore = new RanBefore(yaml.data.ran?.[kind]);
    yaml.data.known.forEach((entry, index) => {
      if (this.entries.has(entry.id))
        throw InputError.of([yaml.problem(['known', index], `${entry.id} is listed twice.`)]);
      this.entries.set(entry.id, entry);
    });
  }

  apply(scenario: ScenarioResult): ScenarioResult {
    const entry = [scenario.id, ...(scenario.formerly ?? [])].map((id) => this.entries.get(id)).find(Boolean);
    if (!entry) return scenario;
    const { id, ...baseline } = entry;
    return { ...scenario, verdict: scenario.verdict === 'fail' ? 'known' : scenario.verdict, baseline };
  }

  /** `exists` knows the scenarios that this run did not select, whose entries are not stale. */
  stale(scenarios: ScenarioResult[], exists: (id: string) => boolean): StaleEntry[] {
    const passed = new Set(
      scenarios.flatMap(({ id, formerly = [], verdict }) => (verdict === 'pass' ? [id, ...formerly] : [])),
    );
    const skipped = scenarios.filter((each) => each.verdict === 'skip' && this.ranBefore.has(each));
    const entries = [...this.entries.values()].flatMap(({ id, varies }): StaleEntry[] => {
      if (passed.has(id)) return varies ? [] : [{ id, why: 'passes' }];
      return exists(id) ? [] : [{ id, why: 'matches-nothing' }];
    });
    return [...entries, ...skipped.map(({ id }): StaleEntry => ({ id, why: 'now-skipped' }))];
  }

  /** Drops the stale entries, lists each new failure with its message as the reason, notes what ran, and saves the file. */
  async update(scenarios: ScenarioResult[], stale: StaleEntry[]): Promise<void> {
    const list = this.document.get('known') as YAMLSeq;
    const ids = [...this.entries.keys()];
    for (const { id } of stale) this.entries.delete(id);
    list.items = list.items.filter((_, index) => this.entries.has(ids[index]));
    list.flow = false;
    for (const scenario of scenarios) {
      const { id, failure } = scenario;
      if (this.apply(scenario).verdict !== 'fail') continue;
      const entry = { id, reason: `Not yet reviewed. ${failure?.message}` };
      this.entries.set(id, entry);
      list.add(this.document.createNode(entry));
    }
    if (!this.document.has('ran')) {
      const key = this.document.createNode('ran');
      key.commentBefore =
        ' Which scenarios ran, so that a later skip of one fails the run. --update-baseline keeps this.';
      this.document.set(key, this.document.createNode({}));
      (this.document.get('ran') as YAMLMap).flow = false;
    }
    this.document.setIn(['ran', this.kind], this.document.createNode(this.ranBefore.update(scenarios)));
    try {
      makeFolder(dirname(this.file));
      await writeFileAtomic(this.file, this.document.toString({ lineWidth: 120 }));
    } catch (error) {
      throw new InputError(`Cannot write ${this.file}: ${causeOf(error)}.`);
    }
  }
}
