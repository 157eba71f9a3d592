import { EVENT_VERSION, type LoggedEvent, type NewEvent } from '@holdfast/contracts';
import type { Draft, Service, Table } from '@holdfast/runtime/rules';

type Reaction = (draft: Draft, payload: unknown, event: LoggedEvent) => void;

/**
 * Runs a service's reactions on tables in memory. It keeps no log, copies no row and announces
 * nothing, since a backtest decides some hundred thousand times and only reads the answers.
 */
export class RulesInMemory implements Draft {
  nowMs = 0;
  private position = 0;
  private idCount = 0;
  private recorded: NewEvent[] = [];
  private readonly rows = new Map<Table, Map<string, unknown>>();
  private readonly tablesByType = new Map<string, Table[]>();

  constructor(private readonly service: Service) {
    for (const table of service.tables) {
      this.rows.set(table, new Map());
      for (const type of table.types) {
        this.tablesByType.set(type, [...(this.tablesByType.get(type) ?? []), table]);
      }
    }
    service.onStart?.(this);
  }

  /** Returns what the service records on hearing another service's event. */
  hear(event: NewEvent, nowMs: number): NewEvent[] {
    const reaction = this.service.reactions?.[event.type] as Reaction | undefined;
    if (!reaction) throw new Error(`${this.service.name} does not react to ${event.type}.`);
    this.nowMs = nowMs;
    this.recorded = [];
    reaction(this, event.payload, this.stamp(event));
    return this.recorded;
  }

  newId(): string {
    return String((this.idCount += 1));
  }

  get<State>(table: Table<State>, id: string): State | undefined {
    return this.rowsOf(table).get(id) as State | undefined;
  }

  record(...events: NewEvent[]): void {
    for (const event of events) {
      this.position += 1;
      this.recorded.push(event);
      const logged = this.stamp(event);
      for (const table of this.tablesByType.get(event.type) ?? []) {
        const id = table.idOf(logged);
        if (id === null) continue;
        const rows = this.rowsOf(table);
        rows.set(id, table.fold(rows.get(id), logged));
      }
    }
  }

  settle(): void {
    throw new Error('No command waits for an answer in a backtest.');
  }

  forgetPersonalData(): void {
    throw new Error('A backtest has no personal data.');
  }

  private rowsOf(table: Table): Map<string, unknown> {
    const rows = this.rows.get(table);
    if (!rows) throw new Error(`A rule reads ${table.name}, which this backtest does not keep.`);
    return rows;
  }

  private stamp({ type, payload }: NewEvent): LoggedEvent {
    const { position, nowMs: timestamp } = this;
    const [source, version] = [this.service.name, EVENT_VERSION];
    const logged = {
      id: '',
      version,
      timestamp,
      source,
      position,
      correlationId: '',
      type,
      payload,
    };
    return logged as LoggedEvent;
  }
}
