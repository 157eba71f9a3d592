import { sourceOf, type LoggedEvent, type ServiceName } from '@holdfast/contracts';
import { LRUCache } from 'lru-cache';
import { Audience } from './audience.ts';
import { LogWatch, type WatchParts } from './log-watch.ts';
import { NEWS_TYPES, newsOf, type News } from './news.ts';
import { ViewQueue } from './view-queue.ts';

/** A hot product changes with every commit, and each change is a write to every client. */
const MERGE_AVAILABILITY_MS = 50;
const MAX_UNMATCHED_REFUSALS = 4096;

type RefusedOrder = Extract<News, { about: 'refusedOrder' }>;

export interface FeedParts extends WatchParts {
  timeoutMs: number;
  hearsMarketplace?: boolean;
}

/** Turns the services' logs into messages. One exists only while a client is connected. */
export class Feed {
  readonly audience = new Audience();
  /** Resolves once every log is heard, or one is found silent. */
  readonly started: Promise<void>;
  isStale = false;
  private markStarted: () => void = () => undefined;
  private readonly watches: LogWatch[];
  private readonly views: ViewQueue;
  private readonly refusals = new LRUCache<string, RefusedOrder>({ max: MAX_UNMATCHED_REFUSALS });
  private readonly availability = new Map<string, number>();
  private merging: NodeJS.Timeout | undefined;

  constructor(parts: FeedParts) {
    this.started = new Promise((resolve) => (this.markStarted = resolve));
    this.views = new ViewQueue(this.audience, parts.client, parts.timeoutMs);
    const sources: ServiceName[] = ['commerce', 'inventory'];
    if (parts.hearsMarketplace) sources.push('marketplace');
    this.watches = sources.map(
      (source) =>
        new LogWatch(source, parts, {
          feed: { types: NEWS_TYPES.filter((type) => sourceOf(type) === source), unhurried: false },
          onEvents: (events) => this.spread(events),
          onGap: () => this.resync(),
          onState: () => this.review(),
        }),
    );
  }

  stop(): void {
    for (const watch of this.watches) watch.stop();
    clearTimeout(this.merging);
    this.markStarted();
  }

  private review(): void {
    const states = this.watches.map(({ state }) => state);
    const wasStale = this.isStale;
    this.isStale = states.includes('silent');
    if (this.isStale || !states.includes('starting')) this.markStarted();
    if (this.isStale && !wasStale) this.audience.tellAll({ type: 'stale' });
    if (wasStale) this.resync();
  }

  /** While stale it is put off: clients take a resync for the end of that. */
  private resync(): void {
    // A figure from before the gap must not arrive after the client has read a newer one.
    this.availability.clear();
    if (!this.isStale) this.audience.tellAll({ type: 'resync' });
  }

  private spread(events: readonly LoggedEvent[]): void {
    for (const news of events.flatMap(newsOf)) {
      if (news.about === 'availability') this.availability.set(news.productId, news.available);
      else if (news.about === 'item') this.audience.tell(news.owner, news.message);
      else if (news.about === 'auction') this.audience.tellWatchers(news.listingId, news.message);
      else if (news.about === 'refusedOrder') this.match(news);
      else this.views.add(news);
    }
    this.views.startReads();
    if (this.merging === undefined) this.sendAvailability();
  }

  /** The two halves are in two logs, and either may come first. */
  private match(half: RefusedOrder): void {
    const { owner, message } = { ...this.refusals.get(half.orderId), ...half };
    if (owner === undefined || message === undefined) this.refusals.set(half.orderId, half);
    else this.audience.tell(owner, message);
  }

  private sendAvailability(): void {
    this.merging = undefined;
    if (this.availability.size === 0) return;
    for (const [productId, available] of this.availability) {
      this.audience.tellAvailability(productId, available);
    }
    this.availability.clear();
    this.merging = setTimeout(() => this.sendAvailability(), MERGE_AVAILABILITY_MS);
  }
}
