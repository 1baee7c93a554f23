import { ScenarioWriter } from '../../../gherkin/writer.js';

export const FEATURE_TITLE = 'Copied from the console';

/** What has been done to a device since it was switched on, up to a limit. */
export class History<Event> {
  static readonly MOST = 5000;
  readonly events: Event[] = [];
  private full = false;

  add(event: Event): void {
    this.full ||= this.events.length >= History.MOST;
    if (!this.full) this.events.push(event);
  }

  /** Forgets the latest events while they match. */
  dropWhile(matches: (event: Event) => boolean): void {
    while (!this.full && this.events.length > 0 && matches(this.events[this.events.length - 1])) this.events.pop();
  }

  begin(title: string): ScenarioWriter {
    const writer = new ScenarioWriter(title);
    if (this.full) writer.comment(`Only the first ${History.MOST} things that happened were kept.`);
    return writer;
  }
}
