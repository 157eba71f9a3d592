import type { LoggedEvent } from '@holdfast/contracts';
import type { PastRows } from './past-rows.ts';

/** A place in a subject's events, with what they had made by then. The log keeps it true. */
export interface Bookmark {
  position: number;
  /** The latest time of any event up to it. */
  latestMs: number;
  /** The least that was announced as available since the bookmark before. */
  lowest: number;
  rows: PastRows;
}

export interface Trail {
  /** Oldest first, beginning with the start of the log. A walk adds to them. */
  bookmarks: Bookmark[];
  /** The subject's next events after a position; none at the end of the log. */
  read(afterPosition: number): Promise<LoggedEvent[]>;
  /** How many events to leave before the next bookmark, which would hold these rows. */
  spacing(rows: PastRows): number;
}

export function startOfLog(rows: PastRows): Bookmark {
  return { position: 0, latestMs: -Infinity, lowest: Infinity, rows };
}

/** Walks forward through one subject's events, and leaps over what earlier walks have folded. */
export class LogWalk {
  private here: Bookmark;
  /** The last bookmark that it has reached. */
  private index = 0;
  private eventsSinceBookmark = 0;
  /** The next event is the last. */
  private ahead: LoggedEvent[] = [];
  private isAtEnd = false;

  constructor(private readonly trail: Trail) {
    this.here = this.resumeAt(0);
  }

  get rows(): PastRows {
    return this.here.rows;
  }

  /** Stops before the first later event. Resolves to the least that was announced on the way. */
  async advanceTo(atMs: number): Promise<number> {
    let lowest = Infinity;
    for (;;) {
      lowest = Math.min(lowest, this.leap(atMs));
      const event = this.ahead.at(-1) ?? (await this.readOn());
      if (!event || event.timestamp > atMs) return lowest;
      this.ahead.pop();
      lowest = Math.min(lowest, this.step(event));
    }
  }

  private leap(atMs: number): number {
    if (this.eventsSinceBookmark > 0) return Infinity;
    let [lowest, index] = [Infinity, this.index];
    for (const bookmark of this.trail.bookmarks.slice(index + 1)) {
      if (bookmark.latestMs > atMs) break;
      [lowest, index] = [Math.min(lowest, bookmark.lowest), index + 1];
    }
    if (index > this.index) this.here = this.resumeAt(index);
    return lowest;
  }

  private resumeAt(index: number): Bookmark {
    const bookmark = this.trail.bookmarks[index];
    if (!bookmark) throw new Error(`The trail has no bookmark ${index}.`);
    this.index = index;
    this.ahead = this.ahead.filter(({ position }) => position > bookmark.position);
    return { ...bookmark, lowest: Infinity, rows: bookmark.rows.copy() };
  }

  private async readOn(): Promise<LoggedEvent | undefined> {
    if (!this.isAtEnd) this.ahead = (await this.trail.read(this.here.position)).toReversed();
    this.isAtEnd = this.ahead.length === 0;
    return this.ahead.at(-1);
  }

  private step(event: LoggedEvent): number {
    const { here, trail } = this;
    const announced = event.type === 'AVAILABILITY_CHANGED' ? event.payload.available : Infinity;
    here.rows.fold(event);
    here.position = event.position;
    here.latestMs = Math.max(here.latestMs, event.timestamp);
    here.lowest = Math.min(here.lowest, announced);
    this.eventsSinceBookmark += 1;
    const next = trail.bookmarks[this.index + 1];
    if (
      next ? next.position === here.position : this.eventsSinceBookmark >= trail.spacing(here.rows)
    ) {
      if (!next) trail.bookmarks.push(here);
      this.here = this.resumeAt(this.index + 1);
      this.eventsSinceBookmark = 0;
    }
    return announced;
  }
}
