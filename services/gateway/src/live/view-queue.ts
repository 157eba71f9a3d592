import type { LiveMessage } from '@holdfast/contracts';
import type { ServiceClient } from '@holdfast/runtime';
import type { Audience } from './audience.ts';
import type { News } from './news.ts';

const MAX_READS_IN_FLIGHT = 128;
const MAX_WAITING = 20_000;

type Change = Extract<News, { about: 'cart' | 'order' }>;

/**
 * Reads each changed cart and order as its owner, and sends it. One read of each runs at a time, so
 * an older view never follows a newer one, and changes that come meanwhile share the next read.
 */
export class ViewQueue {
  private readonly waiting = new Map<string, Change>();
  private readonly reading = new Set<string>();

  constructor(
    private readonly audience: Audience,
    private readonly client: ServiceClient,
    private readonly timeoutMs: number,
  ) {}

  add(change: Change): void {
    if (!this.audience.includes(change.owner)) return;
    const key = change.about === 'cart' ? `cart:${change.owner}` : `order:${change.orderId}`;
    if (this.waiting.size < MAX_WAITING) this.waiting.set(key, change);
    else this.audience.tell(change.owner, { type: 'resync' });
  }

  startReads(): void {
    for (const [key, change] of this.waiting) {
      if (this.reading.size >= MAX_READS_IN_FLIGHT) return;
      if (this.reading.has(key)) continue;
      this.waiting.delete(key);
      if (this.audience.includes(change.owner)) void this.send(key, change);
    }
  }

  private async send(key: string, change: Change): Promise<void> {
    this.reading.add(key);
    const message = await this.read(change).catch((): LiveMessage => ({ type: 'resync' }));
    this.audience.tell(change.owner, message);
    this.reading.delete(key);
    this.startReads();
  }

  private async read(change: Change): Promise<LiveMessage> {
    const { owner } = change;
    const options = { timeoutMs: this.timeoutMs };
    if (change.about === 'cart') {
      const cart = await this.client.call('GET_CART', this.audience.buyerOf(owner), options);
      return { type: 'cart.updated', cart };
    }
    const order = await this.client.call('GET_ORDER', { owner, orderId: change.orderId }, options);
    return { type: 'order.updated', order };
  }
}
