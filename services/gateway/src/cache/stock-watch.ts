import type { EventType, LoggedEvent } from '@holdfast/contracts';
import { LogWatch, type WatchParts } from '../live/log-watch.ts';

/** Inventory sends no others. */
const HEARD_TYPES: EventType[] = [
  'AVAILABILITY_CHANGED',
  'PRODUCT_REPORTED',
  'ORDER_COMMITTED',
  'WAREHOUSE_TERMS_SET',
  'WAREHOUSE_WENT_STALE',
  'SNAPSHOT_APPLIED',
  'HOLD_GRANTED',
];

export interface WatchLimits {
  silenceMs: number;
  /** Listening begins at so many uses in one window, and ends after a window with fewer. */
  busyUses: number;
  busyWindowMs: number;
}

export interface StockWatchParts extends WatchParts {
  limits: WatchLimits;
}

export interface StockWatcher {
  onEvent(event: LoggedEvent): void;
  /** Events may have been missed. */
  onDoubt(): void;
}

/** Hears inventory's log only while the cache is busy, since hearing it costs for every write. */
export class StockWatch {
  private watch: LogWatch | null = null;
  private uses = 0;
  private window: NodeJS.Timeout | undefined;

  constructor(
    private readonly parts: StockWatchParts,
    private readonly watcher: StockWatcher,
  ) {}

  /** Every event since the last doubt was heard, up to here. Null while none is being heard. */
  get position(): number | null {
    return this.watch?.state === 'live' ? this.watch.position : null;
  }

  noteUse(): void {
    const { busyUses, busyWindowMs } = this.parts.limits;
    this.window ??= setTimeout(() => this.endWindow(), busyWindowMs).unref();
    if (++this.uses < busyUses) return;
    this.watch ??= new LogWatch('inventory', this.parts, {
      feed: { types: HEARD_TYPES, unhurried: false },
      onEvents: (events) => events.forEach((event) => this.watcher.onEvent(event)),
      onGap: () => this.watcher.onDoubt(),
      onState: () => this.watcher.onDoubt(),
    });
  }

  stop(): void {
    clearTimeout(this.window);
    this.window = undefined;
    this.watch?.stop();
    this.watch = null;
    this.watcher.onDoubt();
  }

  private endWindow(): void {
    if (this.uses < this.parts.limits.busyUses) this.stop();
    else this.window?.refresh();
    this.uses = 0;
  }
}
