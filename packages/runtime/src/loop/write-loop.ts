import { isPublic, type LoggedEvent, type Mark, type Marks } from '@holdfast/contracts';
import { v4 as uuid } from 'uuid';
import type { Service } from '../declaration/service.ts';
import type { Table } from '../declaration/table.ts';
import { Latch } from '../latch.ts';
import { ContentRefused, type Commit, type Store } from '../store/store.ts';
import { BatchDraft, type Attempt } from './batch-draft.ts';
import type { EntityCache } from './entity-cache.ts';
import { Rows, serialise } from './rows.ts';

/** In larger batches a crowd moves from service to service as one, and the others sit idle. */
const MAX_WORK_IN_BATCH = 96;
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

export type Committed = Pick<BatchDraft, 'events' | 'changes' | 'settled'>;

export class WriterStopped extends Error {
  constructor() {
    super('The service is stopping, or has lost its database.');
  }
}

/** The one writer: takes a batch of what waits, decides it in order with no I/O, and commits once. */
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
  /** The tables whose last load found nothing. */
  private readonly ofNewRows = new Set<Table>();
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
      const { draft, attempts } = await this.decideAndSave(batch);
      this.queue.unshift(...batch.splice(attempts.length));
      batch.splice(0).forEach((work, index) => finish(work, attempts[index]));
      for (const listener of this.listeners) listener(draft);
    } catch (error) {
      if (error instanceof ContentRefused && batch.length === 1) return batch[0]?.failed(error);
      this.queue.unshift(...batch);
      if (!(error instanceof ContentRefused) || batch.length === 0) throw error;
      await this.commitNext(Math.ceil(batch.length / 2));
    }
  }

  /**
   * A row that is not in the cache reads as absent, which for a new cart or order it is. Where that
   * was true the last time, the commit itself checks it. Other rows are loaded first, one query a
   * table. Only if one does exist is the batch decided again.
   */
  private async decideAndSave(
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
      const { draft, closing } = decided;
      const unchecked: Commit['absent'] = [];
      let mistaken = false;
      for (const [table, assumed] of assumedAbsent.filled()) {
        const ids = [...assumed.keys()];
        if (this.ofNewRows.has(table) && 'value' in closing) unchecked.push({ table, ids });
        else if (await this.load(table, ids, loaded)) mistaken = true;
      }
      if (mistaken) continue;
      if ('error' in closing) throw new ContentRefused(closing.error);
      if (await this.save(draft, unchecked)) return decided;
      for (const { table, ids } of unchecked) await this.load(table, ids, loaded);
    }
  }

  /** Whether any of the rows exists. */
  private async load(table: Table, ids: string[], loaded: Rows<unknown>): Promise<boolean> {
    const states = await this.cache.load(table, ids);
    for (const id of ids) loaded.of(table).set(id, states.get(id));
    if (states.size > 0) this.ofNewRows.delete(table);
    else this.ofNewRows.add(table);
    return states.size > 0;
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

  /** False, with nothing written, if one of the rows was not absent. */
  private async save(draft: BatchDraft, absent: Commit['absent']): Promise<boolean> {
    const { events, changes, marks } = draft;
    const tables = changes.filled().map(([table, states]) => {
      const newIds = new Set(absent.find((each) => each.table === table)?.ids);
      return { table, rows: serialise(states, (id) => newIds.has(id)) };
    });
    const isDue = Date.now() - this.lastCommitAtMs >= IDLE_COMMIT_MS;
    const isWrite = events.length > 0 || tables.length > 0 || isDue;
    if (isWrite || absent.length > 0) {
      const isSaved = await this.store.commit({
        absent,
        events,
        subjects: events.map((event) => this.service.subjectOf?.(event) ?? null),
        outbox: publicSpan(events),
        tables,
        marks: isWrite && marks !== this.savedMarks ? marks : null,
      });
      if (!isSaved) return false;
      if (isWrite) [this.savedMarks, this.lastCommitAtMs] = [marks, Date.now()];
    }
    for (const { table, ids } of absent) {
      for (const id of ids) if (!changes.of(table).has(id)) this.cache.set(table, id, undefined, 0);
    }
    for (const { table, rows } of tables) {
      for (const { id, state, json } of rows) this.cache.set(table, id, state, json.length);
    }
    const last = events.at(-1);
    if (last) this.head = { position: last.position, eventId: last.id };
    this.marks = marks;
    return true;
  }
}

function finish(work: Work, attempt: Attempt<unknown> | undefined): void {
  if (attempt && 'value' in attempt) work.done(attempt.value);
  else work.failed(attempt?.error);
}

function publicSpan(events: LoggedEvent[]): { first: number; last: number } | null {
  const [first, last] = [events.find(isPublic), events.findLast(isPublic)];
  return first && last ? { first: first.position, last: last.position } : null;
}
