import type { EventEnvelope, Frame, LoggedEvent, Marks, PersonalData } from '@holdfast/contracts';
import { personalData } from '../declaration/primary-tables.ts';
import type { Table } from '../declaration/table.ts';
import { MemoryTables } from './memory-tables.ts';
import type { Commit, ParkedMessage } from './store.ts';

interface LogEntry {
  event: EventEnvelope;
  personalId: string | null;
  subject: string | null;
}

/** What one service's Postgres holds. It outlives the stores that are opened on it. */
export class MemoryDatabase {
  /** Told of each commit's events at the moment that they are durable. */
  onCommit: (events: LoggedEvent[]) => void = () => undefined;
  readonly log: LogEntry[] = [];
  outbox: { first: number; last: number }[] = [];
  marks: Marks = {};
  parked: ParkedMessage[] = [];
  lastParkedId = 0;
  readModel = new MemoryTables();
  private readonly primary = new MemoryTables();

  schemaOf(table: Table): MemoryTables {
    return table.types.size > 0 ? this.readModel : this.primary;
  }

  commit({ absent, events: decided, subjects, outbox, tables, marks }: Commit): boolean {
    if (absent.some(({ table, ids }) => this.schemaOf(table).load(table, ids).size > 0)) {
      return false;
    }
    const events = JSON.parse(JSON.stringify(decided)) as LoggedEvent[];
    const [first] = events;
    if (first && first.position !== this.log.length + 1) {
      throw new Error(`Position ${first.position} does not follow ${this.log.length}.`);
    }
    events.forEach(({ personal, ...event }, index) => {
      this.log.push({ event, personalId: personal?.id ?? null, subject: subjects[index] ?? null });
    });
    if (outbox) this.outbox.push(outbox);
    this.marks = { ...this.marks, ...marks };
    for (const change of tables) this.schemaOf(change.table).save(change);
    this.onCommit(events);
    return true;
  }

  readEvents(afterPosition: number, limit: number): Frame['events'] {
    return this.log.slice(afterPosition, afterPosition + limit).map(({ event, personalId }) => {
      const [json] = this.primary.load(personalData, personalId ? [personalId] : []).values();
      return json ? { ...event, personal: JSON.parse(json) as PersonalData } : event;
    });
  }
}
