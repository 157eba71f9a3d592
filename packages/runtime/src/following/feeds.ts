import type { Feed, Frame, LoggedEvent, Mark } from '@holdfast/contracts';
import { LRUCache } from 'lru-cache';
import { sleep } from '../latch.ts';
import type { Committed } from '../loop/write-loop.ts';
import { frameAddress } from '../transport/transport.ts';
import type { Writer } from '../writer.ts';

const ANNOUNCE_EVERY_MS = 1000;
/** A frame that no shopper waits for follows the last such frame no sooner than this. */
const GATHER_MS = 100;
const MAX_GATHERED_EVENTS = 1000;
const MAX_FEEDS = 64;
/** RabbitMQ 4 refuses messages above 16 MiB, and a character may take three bytes. */
const MAX_FRAME_CHARACTERS = 4 * 1024 * 1024;

type Owner = Pick<Writer, 'transport' | 'traces' | 'signal'> & {
  service: Pick<Writer['service'], 'name'>;
  loop: Pick<Writer['loop'], 'head' | 'onCommit'>;
};

/**
 * Sends each follower the types that it has asked for. A feed lasts for this term, and whoever
 * hears nothing on theirs asks again.
 */
export class Feeds {
  private readonly open = new LRUCache<string, OpenFeed>({
    max: MAX_FEEDS,
    dispose: (feed) => feed.close(),
  });

  constructor(private readonly owner: Owner) {
    owner.loop.onCommit((committed) => this.spread(committed));
  }

  /** Opens the feed if it is new. Its next frame begins at the mark that is returned. */
  follow(feed: Feed): Mark {
    const address = frameAddress(this.owner.service.name, feed);
    const open = this.open.get(address) ?? new OpenFeed(feed, address, this.owner);
    this.open.set(address, open);
    open.catchUp();
    return this.owner.loop.head;
  }

  catchUp(): void {
    this.open.forEach((feed) => feed.catchUp());
  }

  /** Says now and then where the log ends, so that a lost last frame is noticed. */
  async announce(): Promise<void> {
    const { signal } = this.owner;
    while (!signal.aborted) {
      this.open.forEach((feed) => feed.send());
      await sleep(ANNOUNCE_EVERY_MS, signal);
    }
    this.catchUp();
    this.open.clear();
  }

  private spread({ events }: Committed): void {
    if (events.length === 0) return;
    const traces = this.owner.traces?.committed(events);
    this.open.forEach((feed) => feed.add(events, traces));
  }
}

class OpenFeed {
  private readonly types: Set<string>;
  private sentThrough: Mark;
  private events: LoggedEvent[] = [];
  private traces: Frame['traces'];
  private resting: NodeJS.Timeout | undefined;

  constructor(
    private readonly feed: Feed,
    private readonly address: string,
    private readonly owner: Owner,
  ) {
    this.types = new Set(feed.types);
    this.sentThrough = owner.loop.head;
  }

  add(committed: readonly LoggedEvent[], traces: Frame['traces']): void {
    const { events } = this;
    for (const event of committed) if (this.types.has(event.type)) events.push(event);
    if (traces && events.length > 0) this.traces = [...(this.traces ?? []), ...traces];
    if (events.length >= (this.feed.unhurried ? MAX_GATHERED_EVENTS : 1)) this.send();
    else if (this.resting === undefined) this.sendAndRest();
  }

  catchUp(): void {
    if (this.sentThrough !== this.owner.loop.head) this.send();
  }

  send(): void {
    const { service, loop, transport } = this.owner;
    const { events, traces, sentThrough: after } = this;
    const [source, through] = [service.name, loop.head];
    [this.events, this.traces, this.sentThrough] = [[], undefined, through];
    const body = JSON.stringify({ source, after, through, traces, events } satisfies Frame);
    const gap = { source, after: through, through, events: [] } satisfies Frame;
    transport.send(this.address, body.length <= MAX_FRAME_CHARACTERS ? body : JSON.stringify(gap));
  }

  close(): void {
    clearTimeout(this.resting);
  }

  private sendAndRest(): void {
    this.resting = undefined;
    if (this.sentThrough === this.owner.loop.head) return;
    this.send();
    this.resting = setTimeout(() => this.sendAndRest(), GATHER_MS);
  }
}
