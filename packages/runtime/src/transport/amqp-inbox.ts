import type { Channel } from 'amqplib';
import { v4 as uuid } from 'uuid';
import { reasonOf, type Logger } from '../logger.ts';
import { AmqpLink, INTERNAL_EXCHANGE } from './amqp-link.ts';
import type { Listener } from './transport.ts';

/** Past either bound the oldest messages are dropped, which their senders make up for. */
const QUEUE_BOUNDS = { 'x-max-length': 10_000, 'x-max-length-bytes': 256 * 1024 * 1024 };
/** The broker tells nobody when it drops a binding, as it does with a deleted exchange. */
const REBIND_EVERY_MS = 5000;

interface Subscription {
  address: string;
  listener: Listener;
  /** Null while it has none. */
  queue: string | null;
}

/** An exclusive queue for each listener, made again whenever it or the connection is lost. */
export class AmqpInbox {
  private readonly subscriptions = new Set<Subscription>();
  private readonly link: AmqpLink<Channel>;
  private readonly rebinding = setInterval(() => this.rebind(), REBIND_EVERY_MS).unref();

  constructor(
    urls: readonly string[],
    private readonly logger: Logger,
  ) {
    this.link = new AmqpLink({
      urls,
      logger,
      openChannel: (connection) => connection.createChannel(),
      onUp: (channel) => this.subscriptions.forEach((each) => this.subscribe(channel, each)),
      onDown: () => this.subscriptions.forEach(({ listener }) => listener.onInterrupted?.()),
    });
  }

  listen(address: string, listener: Listener): () => void {
    const subscription: Subscription = { address, listener, queue: null };
    this.subscriptions.add(subscription);
    if (this.link.channel) this.subscribe(this.link.channel, subscription);
    return () => {
      this.subscriptions.delete(subscription);
      const { queue } = subscription;
      if (queue !== null) this.link.channel?.deleteQueue(queue).catch(() => undefined);
    };
  }

  close(): Promise<void> {
    clearInterval(this.rebinding);
    return this.link.close();
  }

  private rebind(): void {
    for (const { queue, address } of this.subscriptions) {
      if (queue === null) continue;
      this.link.channel?.bindQueue(queue, INTERNAL_EXCHANGE, address).catch(() => undefined);
    }
  }

  /** A failure closes the channel, after which every subscription is made again. */
  private subscribe(channel: Channel, subscription: Subscription): void {
    subscription.queue = null;
    this.consume(channel, subscription).catch((error: unknown) => {
      this.logger.debug({ reason: reasonOf(error) }, 'Could not listen');
    });
  }

  private async consume(channel: Channel, subscription: Subscription): Promise<void> {
    const { address, listener } = subscription;
    const queue = `${INTERNAL_EXCHANGE}.${address}.${uuid()}`;
    const isWanted = (): boolean => this.subscriptions.has(subscription);
    await channel.assertQueue(queue, { durable: false, exclusive: true, arguments: QUEUE_BOUNDS });
    await channel.bindQueue(queue, INTERNAL_EXCHANGE, address);
    await channel.consume(
      queue,
      (message) => {
        if (!isWanted()) return;
        if (message) return listener.onMessage(message.content.toString());
        listener.onInterrupted?.();
        this.subscribe(channel, subscription);
      },
      { noAck: true },
    );
    subscription.queue = queue;
    if (isWanted()) listener.onListening?.();
    else await channel.deleteQueue(queue);
  }
}
