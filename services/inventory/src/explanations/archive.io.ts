import { ProblemError, unknownProduct, type LoggedEvent, type Problem } from '@holdfast/contracts';
import type { Reader, Table } from '@holdfast/runtime/rules';
import { LRUCache } from 'lru-cache';
import { LogWalk, startOfLog, type Bookmark } from './log-walk.ts';
import { PastRows } from './past-rows.ts';
import { PRODUCT_TABLES, SHARED_TABLES, type Walks } from './past-stock.ts';
import { ALL_WAREHOUSES } from './subjects.ts';

const PAGE_EVENTS = 500;
/** A bookmark copies its rows, so one with many rows must stand for more events. */
const EVENTS_FOR_EACH_ROW = 10;
const MAX_ROWS_KEPT = 250_000;
const MAX_SUBJECTS_KEPT = 500;

const STILL_READING: Problem = {
  code: 'UNAVAILABLE',
  detail: "This product's history is long. Ask again, and the reading goes on where it stopped.",
};

/** Reads the past from one writer's log, and remembers how far it has folded each subject. */
export class Archive {
  private readonly trails = new LRUCache<string, Bookmark[]>({
    max: MAX_SUBJECTS_KEPT,
    maxSize: MAX_ROWS_KEPT,
    // A trail that is too large evicts all others, rather than be folded anew for ever.
    sizeCalculation: (bookmarks) => Math.min(MAX_ROWS_KEPT, rowsIn(bookmarks) + 1),
  });
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly reader: Reader,
    private readonly patienceMs: number,
  ) {}

  async walk<Result>(productId: string, use: (walks: Walks) => Promise<Result>): Promise<Result> {
    const untilMs = this.reader.nowMs() + this.patienceMs;
    const [first] = await this.read(productId, 0, 1);
    if (!first) throw new ProblemError(unknownProduct(productId));
    const own = this.open(productId, PRODUCT_TABLES, untilMs);
    const shared = this.open(ALL_WAREHOUSES, SHARED_TABLES, untilMs);
    try {
      return await use({ productId, sinceMs: first.timestamp, own, shared });
    } finally {
      this.reweigh(productId);
      this.reweigh(ALL_WAREHOUSES);
    }
  }

  private open(subject: string, tables: Table[], untilMs: number): LogWalk {
    const bookmarks = this.trails.get(subject) ?? [startOfLog(PastRows.empty(tables))];
    this.trails.set(subject, bookmarks);
    return new LogWalk({
      bookmarks,
      spacing: (rows) => Math.max(PAGE_EVENTS, rows.size * EVENTS_FOR_EACH_ROW),
      read: (after) => {
        if (this.reader.nowMs() >= untilMs) throw new ProblemError(STILL_READING);
        return this.read(subject, after, PAGE_EVENTS);
      },
    });
  }

  /** The cache weighs a value only when it is new to it. */
  private reweigh(subject: string): void {
    const bookmarks = this.trails.peek(subject);
    this.trails.delete(subject);
    if (bookmarks) this.trails.set(subject, bookmarks);
  }

  /** Walks take turns, a page each, so that together they use one connection. */
  private read(subject: string, after: number, limit: number): Promise<LoggedEvent[]> {
    const page = this.turn.then(() => this.reader.events({ subject, after, limit }));
    this.turn = page.then(() => undefined).catch(() => undefined);
    return page;
  }
}

function rowsIn(bookmarks: Bookmark[]): number {
  return bookmarks.reduce((sum, { rows }) => sum + rows.size, 0);
}
