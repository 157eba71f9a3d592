import type { CommandType, Input, LoggedEvent, NewEvent } from '@holdfast/contracts';
import type { Draft, Outcome } from './declaration/draft.ts';
import type { CommandHandler, Decision, Service } from './declaration/service.ts';
import type { Table } from './declaration/table.ts';
import { react } from './following/apply-frame.ts';
import { BatchDraft } from './loop/batch-draft.ts';
import { decideIfDue } from './loop/deadlines.ts';
import { Rows } from './loop/rows.ts';

export { feedOf } from './following/apply-frame.ts';
export { MemoryDatabase } from './store/memory-database.ts';
export { MemoryStore, type Lane, type Line } from './store/memory-store.ts';

/** Runs a service's rules as the write loop does, with no I/O and a clock that a test moves. */
export class RuleBench {
  readonly log: LoggedEvent[] = [];
  readonly outcomes = new Map<string, Outcome>();
  private readonly rows = new Rows<unknown>();
  private idCount = 0;

  constructor(
    private readonly service: Service,
    public nowMs = 0,
  ) {
    this.commit((draft) => service.onStart?.(draft));
  }

  get<State>(table: Table<State>, id: string): State | undefined {
    return this.rows.of(table).get(id) as State | undefined;
  }

  all<State>(table: Table<State>): State[] {
    return [...this.rows.of(table).values()] as State[];
  }

  /** One commit. Returns the events that it logged. */
  commit(decide: (draft: Draft) => void): NewEvent[] {
    return this.run(decide);
  }

  /** Applies events of another service's log, in one commit. */
  hear(...events: NewEvent[]): NewEvent[] {
    const { name: source, reactions = {} } = this.service;
    const envelope = { id: '', version: 1, source, position: 1, correlationId: '' };
    return this.run((draft) => {
      for (const event of events) {
        react(draft, reactions, { ...envelope, timestamp: this.nowMs, ...event });
      }
    });
  }

  command<Type extends CommandType>(
    type: Type,
    input: Input<Type>,
    ticket = 'ticket',
  ): { decision: Decision<unknown> | undefined; events: NewEvent[] } {
    const handler: CommandHandler<Type> | undefined = this.service.commands?.[type];
    let decision: Decision<unknown> | undefined;
    const events = this.run((draft) => void (decision = handler?.decide(draft, input, ticket)));
    return { decision, events };
  }

  /** Moves the clock, and keeps the deadlines that have fallen. */
  advance(durationMs: number): NewEvent[] {
    this.nowMs += durationMs;
    return this.run((draft) => {
      for (const deadline of this.service.deadlines ?? []) {
        for (const id of this.rows.of(deadline.table).keys()) decideIfDue(deadline, draft, id);
      }
    });
  }

  private run(decide: (draft: BatchDraft) => void): NewEvent[] {
    const { service, nowMs } = this;
    const draft = new BatchDraft({
      service,
      nowMs,
      position: this.log.length,
      marks: {},
      newId: () => `id-${++this.idCount}`,
      read: (table, id) => this.get(table, id),
    });
    draft.whole(() => {
      decide(draft);
      if (draft.events.length > 0) service.beforeCommit?.(draft, [...draft.events]);
    });
    for (const [table, states] of draft.changes.filled()) {
      for (const [id, state] of states) {
        if (state === undefined) this.rows.of(table).delete(id);
        else this.rows.of(table).set(id, JSON.parse(JSON.stringify(state)));
      }
    }
    for (const { ticket, outcome } of draft.settled) this.outcomes.set(ticket, outcome);
    this.log.push(...draft.events);
    return draft.events.map(
      ({ id, version, timestamp, source, position, correlationId, ...event }) => event,
    );
  }
}
