import type { EventEnvelope } from '@holdfast/contracts';
import { QueueRefused, type Listener, type Transport } from '@holdfast/runtime';
import type { Scenario } from './scenario.ts';
import type { Process } from './virtual-time.ts';
import type { World } from './world.ts';

const MAX_DELAY_MS = 3000;

interface Subscription {
  address: string;
  listener: Listener;
  process: Process;
}

/**
 * A broker that is worse than RabbitMQ: it loses, repeats, delays and reorders every kind of
 * message. A repeated request stands for a client's retry.
 */
export class Network {
  private readonly subscriptions = new Set<Subscription>();
  private isUp = true;

  constructor(
    private readonly world: World,
    private readonly rates: Scenario['rates'],
    private readonly onPublished: (event: EventEnvelope) => void,
  ) {}

  transportOf(process: Process): Transport {
    const isUp = () => this.isUp;
    return {
      get connected() {
        return isUp();
      },
      send: (address, body, onUndelivered) => {
        if (!this.send(address, body) && onUndelivered) {
          this.world.time.after(1, process, onUndelivered);
        }
      },
      listen: (address, listener) => {
        const subscription = { address, listener, process };
        this.subscriptions.add(subscription);
        if (this.isUp) this.tell(subscription, 1, () => listener.onListening?.());
        return () => this.subscriptions.delete(subscription);
      },
      publish: (events) => this.publish(events),
      replay: () => Promise.reject(new QueueRefused('The simulated broker has no queues.')),
      close: () => Promise.resolve(),
    };
  }

  async goDown(durationMs: number): Promise<void> {
    if (!this.isUp) return;
    this.isUp = false;
    for (const each of this.subscriptions)
      this.tell(each, 1, () => each.listener.onInterrupted?.());
    await this.world.time.sleep(durationMs);
    this.isUp = true;
    for (const each of this.subscriptions) this.tell(each, 1, () => each.listener.onListening?.());
  }

  /** Whether anybody listens. */
  private send(address: string, body: string): boolean {
    const { world, rates } = this;
    let isHeard = false;
    for (const subscription of this.isUp ? this.subscriptions : []) {
      if (subscription.address !== address || !subscription.process.alive) continue;
      isHeard = true;
      if (world.strikes('message lost', rates.lost, address)) continue;
      const deliver = () => this.isUp && subscription.listener.onMessage(body);
      const isDelayed = world.strikes('message delayed', rates.delayed, address);
      this.tell(subscription, world.dice.between(1, isDelayed ? MAX_DELAY_MS : 4), deliver);
      if (world.strikes('message repeated', rates.repeated, address)) {
        this.tell(subscription, world.dice.between(1, world.dice.pick([4, MAX_DELAY_MS])), deliver);
      }
    }
    return isHeard;
  }

  private async publish(events: readonly EventEnvelope[]): Promise<void> {
    const { world, rates } = this;
    await world.time.sleep(1);
    if (!this.isUp || world.strikes('publication lost', rates.lost)) throw new Error('No broker.');
    events.forEach(this.onPublished);
    await world.time.sleep(1);
    if (world.strikes('confirmation lost', rates.lost)) throw new Error('No confirmation.');
  }

  private tell(subscription: Subscription, delayMs: number, run: () => void): void {
    this.world.time.after(delayMs, subscription.process, () => {
      if (this.subscriptions.has(subscription)) run();
    });
  }
}
