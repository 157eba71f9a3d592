import type { EventEnvelope } from '@holdfast/contracts';
import type { Channel, Message } from 'amqplib';
import { LRUCache } from 'lru-cache';
import type { Logger } from '../logger.ts';
import { AmqpInbox } from './amqp-inbox.ts';
import { AmqpLink, INTERNAL_EXCHANGE } from './amqp-link.ts';
import { AmqpPublisher, replayTo } from './amqp-publisher.ts';
import type { Listener, Transport } from './transport.ts';

const MAX_UNSENT_BYTES = 32 * 1024 * 1024;
const MAX_RETURNABLE_MESSAGES = 5000;

/** Returns at once, and connects in the background to whichever node of the cluster answers. */
export function connectAmqp({ urls, logger }: { urls: string[]; logger: Logger }): Transport {
  return new AmqpTransport(urls, logger);
}

/** Sends and listens on separate connections, since a broker in trouble blocks only senders. */
class AmqpTransport implements Transport {
  private readonly inbox: AmqpInbox;
  private readonly sender: AmqpLink<Channel>;
  private publisher: AmqpPublisher | undefined;
  private readonly returnable = new LRUCache<string, () => void>({ max: MAX_RETURNABLE_MESSAGES });
  private sentCount = 0;
  private unsentBytes = 0;

  constructor(
    private readonly urls: readonly string[],
    private readonly logger: Logger,
  ) {
    this.inbox = new AmqpInbox(urls, logger);
    this.sender = new AmqpLink({
      urls,
      logger,
      openChannel: (connection) => connection.createChannel(),
      onUp: (channel) => {
        this.unsentBytes = 0;
        channel.on('drain', () => (this.unsentBytes = 0));
        channel.on('return', ({ properties }: Message) => {
          this.returnable.get(String(properties.messageId))?.();
        });
      },
    });
  }

  get connected(): boolean {
    return this.sender.channel !== null && this.unsentBytes < MAX_UNSENT_BYTES;
  }

  send(address: string, body: string, onUndelivered?: () => void): void {
    const { channel } = this.sender;
    if (!channel || !this.connected) return onUndelivered?.();
    const messageId = String(++this.sentCount);
    if (onUndelivered) this.returnable.set(messageId, onUndelivered);
    const properties = onUndelivered ? { mandatory: true, messageId } : {};
    const content = Buffer.from(body);
    try {
      const isFlowing = channel.publish(INTERNAL_EXCHANGE, address, content, properties);
      if (!isFlowing) this.unsentBytes += content.length;
    } catch {
      // The channel is closing, and the link will make another.
      onUndelivered?.();
    }
  }

  listen(address: string, listener: Listener): () => void {
    return this.inbox.listen(address, listener);
  }

  publish(events: readonly EventEnvelope[]): Promise<void> {
    this.publisher ??= new AmqpPublisher(this.urls, this.logger);
    return this.publisher.publish(events);
  }

  replay(events: readonly EventEnvelope[], queue: string): Promise<void> {
    return replayTo(this.urls, events, queue);
  }

  async close(): Promise<void> {
    await Promise.all([this.sender.close(), this.inbox.close(), this.publisher?.close()]);
  }
}
