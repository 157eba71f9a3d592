import { PUBLIC_EVENT_TYPES, type LoggedEvent, type Mark, type Marks } from '@holdfast/contracts';
import { v4 as uuid } from 'uuid';
import type { Service } from '../declaration/service.ts';
import type { Table } from '../declaration/table.ts';
import { Latch } from '../latch.ts';
import { ContentRefused, type Store } from '../store/store.ts';
import { BatchDraft, type Attempt } from './batch-draft.ts';
import type { EntityCache } from './entity-cache.ts';
import { Rows, serialise } from './rows.ts';

const MAX_WORK_IN_BATCH = 1000;
const MAX_EVENTS_IN_BATCH = 5000;
/** Positions that caused nothing are saved this often, which also shows that we are alive. */
const IDLE_COMMIT_MS = 2000;

/** One decision. Exactly one of `done` and `failed` is called, before the commit's listeners. */
export interface Work<Value = unknown> {
  correlationId: string;
  decide(draft: BatchDraft): Value;
  done(value: Value): void;
  failed(error: unknown): void;
}

export interface Committed extends Pick<BatchDraft, 'events' | 'changes' | 'settled'> {
  after: Mark;
  through: Mark;
  eventsJson: string;
}

export class WriterStopped extends Error {
  constructor() {
    super('The service is stopping, or has lost its database.');
  }
}

/** The one writer: takes all that waits, decides it in order with no I/O, and commits once. */
export class WriteLoop {
  head: Mark;
  /** How far each followed log has been applied. */
  marks: Marks;
  private savedMarks: Marks;
  private lastCommitAtMs = Date.now();
  private queue: Work[] = [];
  private stopped = false;
  private interlude: (() => Promise<void>) | null = null;
  private readonly replacementListeners = new Set<() => void>();
  private readonly arrivals: Latch;
  private readonly listeners = new Set<(committed: Committed) => void>();

  constructor(
    private readonly service: Service,
    private readonly store: Store,
    private readonly cache: EntityCache,
    private readonly signal: AbortSignal,
  ) {
    this.head = store.opening.head;
    this.marks = this.savedMarks = store.opening.marks;
    this.arrivals = new Latch(signal);
  }

  /** Urgent work goes ahead of what waits. */
  submit<Value>(work: Work<Value>, urgent = false): void {
    if (this.stopped) return work.failed(new WriterStopped());
    if (urgent) this.queue.unshift(work);
    else this.queue.push(work);
    this.arrivals.ring();
  }

  execute<Value>(decide: (draft: BatchDraft) => Value, correlationId = uuid()): Promise<Value> {
    return new Promise((done, failed) => this.submit({ correlationId, decide, done, failed }));
  }

  onCommit(listener: (committed: Committed) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Runs between two commits, while work waits. Then all that was known of the tables is void. */
  replaceTables(replace: () => Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.stopped) return reject(new WriterStopped());
      this.interlude = async () => {
        await replace().then(resolve, reject);
        this.cache.clear();
        for (const listener of this.replacementListeners) listener();
      };
      this.arrivals.ring();
    });
  }

  onTablesReplaced(listener: () => void): () => void {
    this.replacementListeners.add(listener);
    return () => this.replacementListeners.delete(listener);
  }

  /** Runs until abort, or until the store fails, after which nothing in memory can be trusted. */
  async run(): Promise<void> {
    try {
      while (!this.signal.aborted) {
        if (this.queue.length === 0) await this.arrivals.wait(IDLE_COMMIT_MS);
        // Lets the rest of the messages that have already arrived join this batch.
        await new Promise(setImmediate);
        await this.commitNext(MAX_WORK_IN_BATCH);
        await this.takeInterlude()?.();
      }
    } finally {
      this.stopped = true;
      for (const work of this.queue.splice(0)) work.failed(new WriterStopped());
      void this.takeInterlude()?.();
    }
  }

  private takeInterlude(): (() => Promise<void>) | null {
    const { interlude } = this;
    this.interlude = null;
    return interlude;
  }

  private async commitNext(maxWork: number): Promise<void> {
    const batch = this.queue.splice(0, maxWork);
    try {
      const { draft, attempts } = await this.decide(batch);
      this.queue.unshift(...batch.splice(attempts.length));
      const committed = await this.save(draft);
      batch.splice(0).forEach((work, index) => finish(work, attempts[index]));
      for (const listener of this.listeners) listener(committed);
    } catch (error) {
      if (error instanceof ContentRefused && batch.length === 1) return batch[0]?.failed(error);
      this.queue.unshift(...batch);
      if (!(error instanceof ContentRefused) || batch.length === 0) throw error;
      await this.commitNext(Math.ceil(batch.length / 2));
    }
  }

  /**
   * A row that is not in the cache reads as absent, which for a new cart or order it is. Such rows
   * are then loaded, one query a table, and only if one does exist is the batch decided again.
   */
  private async decide(
    batch: Work[],
  ): Promise<{ draft: BatchDraft; attempts: Attempt<unknown>[] }> {
    const loaded = new Rows<unknown>();
    for (;;) {
      const assumedAbsent = new Rows<true>();
      const decided = this.decideOnce(batch, (table, id) => {
        if (loaded.of(table).has(id)) return loaded.of(table).get(id);
        const entry = this.cache.peek(table, id);
        if (!entry) assumedAbsent.of(table).set(id, true);
        return entry?.state;
      });
      let mistaken = false;
      for (const [table, ids] of assumedAbsent.filled()) {
        const states = await this.cache.load(table, [...ids.keys()]);
        for (const id of ids.keys()) loaded.of(table).set(id, states.get(id));
        mistaken ||= states.size > 0;
      }
      if (mistaken) continue;
      if ('error' in decided.closing) throw new ContentRefused(decided.closing.error);
      return decided;
    }
  }

  private decideOnce(
    batch: Work[],
    read: (table: Table, id: string) => unknown,
  ): { draft: BatchDraft; attempts: Attempt<unknown>[]; closing: Attempt<void> } {
    const { service, marks, head } = this;
    const basis = { service, marks, position: head.position, nowMs: Date.now(), newId: uuid, read };
    const draft = new BatchDraft(basis);
    const attempts: Attempt<unknown>[] = [];
    for (const work of batch) {
      if (draft.events.length >= MAX_EVENTS_IN_BATCH) break;
      attempts.push(draft.attempt((each) => work.decide(each), work.correlationId));
    }
    const last = draft.events.at(-1);
    const closing = draft.attempt(() => {
      if (last) service.beforeCommit?.(draft, [...draft.events]);
    }, last?.correlationId ?? '');
    return { draft, attempts, closing };
  }

  private async save(draft: BatchDraft): Promise<Committed> {
    const { events, changes, settled, marks } = draft;
    const rows = changes.filled().map(([table, states]) => ({ table, rows: serialise(states) }));
    const eventsJson = JSON.stringify(events);
    const isDue = Date.now() - this.lastCommitAtMs >= IDLE_COMMIT_MS;
    if (events.length > 0 || rows.length > 0 || isDue) {
      await this.store.commit({
        eventsJson: events.length > 0 ? eventsJson : null,
        subjects: events.map((event) => this.service.subjectOf?.(event) ?? null),
        outbox: publicSpan(events),
        tables: rows,
        marks: marks === this.savedMarks ? null : marks,
      });
      this.savedMarks = marks;
      this.lastCommitAtMs = Date.now();
    }
    for (const { table, rows: changed } of rows) {
      for (const { id, state, json } of changed) this.cache.set(table, id, state, json.length);
    }
    const after = this.head;
    const last = events.at(-1);
    if (last) this.head = { position: last.position, eventId: last.id };
    this.marks = marks;
    return { events, eventsJson, changes, settled, after, through: this.head };
  }
}

function finish(work: Work, attempt: Attempt<unknown> | undefined): void {
  if (attempt && 'value' in attempt) work.done(attempt.value);
  else work.failed(attempt?.error);
}

function publicSpan(events: LoggedEvent[]): { first: number; last: number } | null {
  const isPublic = ({ type }: LoggedEvent): boolean => PUBLIC_EVENT_TYPES.has(type);
  const [first, last] = [events.find(isPublic), events.findLast(isPublic)];
  return first && last ? { first: first.position, last: last.position } : null;
}
