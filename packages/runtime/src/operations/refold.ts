import type { LoggedEvent } from '@holdfast/contracts';
import type { Table } from '../declaration/table.ts';
import { Rows, serialise } from '../loop/rows.ts';
import type { SpareTables } from '../store/store.ts';
import type { Writer } from '../writer.ts';
import { SavedIds } from './saved-ids.ts';

const PAGE_EVENTS = 2000;
/** A row that changes many times in this many pages is written once. */
const SAVE_EVERY_PAGES = 3;

/**
 * Folds the log into spare tables. Only `evolve` runs, so nothing is decided, sent or published.
 * While it folds one page, the store reads the next and writes the rows of the last.
 */
export class Refold {
  position = 0;
  private unsaved = new Rows<unknown>();
  /** The rows of the latest save, which the next events are likely to name again. */
  private latest = new Rows<unknown>();
  private saving = Promise.resolve();
  private readonly savedIds = new SavedIds();

  constructor(
    private readonly writer: Pick<Writer, 'service' | 'store' | 'signal'>,
    private readonly spare: SpareTables,
    private readonly onProgress: (position: number) => void,
  ) {}

  async through(head: number): Promise<void> {
    const { service, signal } = this.writer;
    let reading = this.read(this.position, head);
    for (let pages = 1; this.position < head; pages++) {
      signal.throwIfAborted();
      const events = await reading;
      if (events[0]?.position !== this.position + 1) {
        throw new Error(`The log has no event at position ${this.position + 1}.`);
      }
      reading = this.read(this.position + events.length, head);
      for (const table of service.tables) await this.fold(table, events);
      this.position += events.length;
      if (pages % SAVE_EVERY_PAGES === 0) await this.startSaving();
      this.onProgress(this.position);
    }
    await this.startSaving();
    await this.saving;
  }

  private read(after: number, head: number): Promise<LoggedEvent[]> {
    if (after >= head) return Promise.resolve([]);
    const page = this.writer.store.readEvents(after, Math.min(PAGE_EVENTS, head - after));
    return awaitedLater(page as Promise<LoggedEvent[]>);
  }

  private async fold(table: Table, events: LoggedEvent[]): Promise<void> {
    const steps: { id: string; event: LoggedEvent }[] = [];
    for (const event of events) {
      const id = table.types.has(event.type) ? table.idOf(event) : null;
      if (id !== null) steps.push({ id, event });
    }
    const rows = await this.withRows(table, steps);
    for (const { id, event } of steps) {
      try {
        rows.set(id, table.fold(rows.get(id), event));
      } catch (cause) {
        const what = `${event.type} at position ${event.position}`;
        throw new Error(`${what} does not fold into ${table.name}: ${String(cause)}`, { cause });
      }
    }
  }

  /** The table's unsaved rows, now with those of these ids that exist. */
  private async withRows(table: Table, steps: { id: string }[]): Promise<Map<string, unknown>> {
    const [rows, latest] = [this.unsaved.of(table), this.latest.of(table)];
    const stored = new Set<string>();
    for (const { id } of steps) {
      if (rows.has(id)) continue;
      if (latest.has(id)) rows.set(id, latest.get(id));
      else if (this.savedIds.mayHave(table.name, id)) stored.add(id);
    }
    if (stored.size === 0) return rows;
    await this.saving;
    for (const [id, state] of await this.spare.load(table, [...stored])) rows.set(id, state);
    return rows;
  }

  private async startSaving(): Promise<void> {
    const tables = this.unsaved.filled().map(([table, rows]) => ({
      table,
      rows: serialise(rows, (id) => !this.savedIds.mayHave(table.name, id)),
    }));
    for (const { table, rows } of tables) {
      for (const { id } of rows) this.savedIds.add(table.name, id);
    }
    await this.saving;
    [this.latest, this.unsaved] = [this.unsaved, new Rows()];
    if (tables.length > 0) this.saving = awaitedLater(this.spare.save(tables));
  }
}

/** Its failure must not end the process before it is awaited, or if it never is. */
function awaitedLater<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => undefined);
  return promise;
}
