import type { LoggedEvent } from '@holdfast/contracts';
import type { Table } from '../declaration/table.ts';
import { Rows, serialise } from '../loop/rows.ts';
import type { SpareTables } from '../store/store.ts';
import type { Writer } from '../writer.ts';

const PAGE_EVENTS = 1000;
/** A row that changes many times in this stretch of the log is written once. */
const SAVE_EVERY_EVENTS = 5000;

/** Folds the log into spare tables. Only `evolve` runs, so nothing is decided, sent or published. */
export class Refold {
  position = 0;
  private savedPosition = 0;
  private unsaved = new Rows<unknown>();

  constructor(
    private readonly writer: Pick<Writer, 'service' | 'store' | 'signal'>,
    private readonly spare: SpareTables,
    private readonly onProgress: (position: number) => void,
  ) {}

  async through(head: number): Promise<void> {
    const { service, store, signal } = this.writer;
    while (this.position < head) {
      signal.throwIfAborted();
      const limit = Math.min(PAGE_EVENTS, head - this.position);
      const events = (await store.readEvents(this.position, limit)) as LoggedEvent[];
      if (events[0]?.position !== this.position + 1) {
        throw new Error(`The log has no event at position ${this.position + 1}.`);
      }
      for (const table of service.tables) await this.fold(table, events);
      this.position += events.length;
      if (this.position - this.savedPosition >= SAVE_EVERY_EVENTS) await this.save();
      this.onProgress(this.position);
    }
    await this.save();
  }

  private async fold(table: Table, events: LoggedEvent[]): Promise<void> {
    const rows = this.unsaved.of(table);
    const steps = events.flatMap((event) => {
      const id = table.types.includes(event.type) ? table.idOf(event) : null;
      return id === null ? [] : [{ id, event }];
    });
    const unseen = [...new Set(steps.map(({ id }) => id))].filter((id) => !rows.has(id));
    if (unseen.length > 0 && this.savedPosition > 0) {
      for (const [id, state] of await this.spare.load(table, unseen)) rows.set(id, state);
    }
    for (const { id, event } of steps) {
      try {
        rows.set(id, table.fold(rows.get(id), event));
      } catch (cause) {
        const what = `${event.type} at position ${event.position}`;
        throw new Error(`${what} does not fold into ${table.name}: ${String(cause)}`, { cause });
      }
    }
  }

  private async save(): Promise<void> {
    const tables = this.unsaved.filled().map(([table, rows]) => ({ table, rows: serialise(rows) }));
    if (tables.length > 0) await this.spare.save(tables);
    this.unsaved = new Rows();
    this.savedPosition = this.position;
  }
}
