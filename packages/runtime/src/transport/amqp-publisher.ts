import type { EventEnvelope } from '@holdfast/contracts';
import type { ConfirmChannel } from 'amqplib';
import { Latch } from '../latch.ts';
import { reasonOf, type Logger } from '../logger.ts';
import { AmqpLink, PUBLIC_EXCHANGE } from './amqp-link.ts';

const CONFIRM_TIMEOUT_MS = 15_000;
const CONNECT_WAIT_MS = 2000;

/** Has a connection of its own, so that flow control for a slow subscriber slows no service. */
export class AmqpPublisher {
  private readonly link: AmqpLink<ConfirmChannel>;
  private readonly cameUp = new Latch();

  constructor(
    url: string,
    private readonly logger: Logger,
  ) {
    this.link = new AmqpLink({
      url,
      logger,
      openChannel: (connection) => connection.createConfirmChannel(),
      onUp: () => this.cameUp.ring(),
    });
  }

  async publish(events: readonly EventEnvelope[]): Promise<void> {
    if (!this.link.channel) await this.cameUp.wait(CONNECT_WAIT_MS);
    const { channel } = this.link;
    if (!channel) throw new Error('RabbitMQ cannot be reached.');
    const refused = await confirmAll(channel, events);
    // The other queues have these events. Sending them again would flood those for a full one.
    if (refused.length > 0) {
      const facts = { count: refused.length, first: refused[0], last: refused.at(-1) };
      this.logger.warn(facts, 'The queue of a subscriber refused events');
    }
  }

  close(): Promise<void> {
    return this.link.close();
  }
}

/** Resolves with the positions of the events that some queue refused. */
function confirmAll(channel: ConfirmChannel, events: readonly EventEnvelope[]): Promise<number[]> {
  let timer: NodeJS.Timeout | undefined;
  return new Promise<number[]>((resolve, reject) => {
    const refused: number[] = [];
    let unanswered = events.length;
    if (unanswered === 0) resolve(refused);
    timer = setTimeout(() => reject(new Error('RabbitMQ did not confirm.')), CONFIRM_TIMEOUT_MS);
    for (const event of events) {
      const { id: messageId, type, correlationId } = event;
      const contentType = 'application/json';
      const properties = { persistent: true, contentType, messageId, type, correlationId };
      const body = Buffer.from(JSON.stringify(event));
      channel.publish(PUBLIC_EXCHANGE, type, body, properties, (error: unknown) => {
        if (error && reasonOf(error) !== 'message nacked') reject(new Error(reasonOf(error)));
        if (error) refused.push(event.position);
        if (--unanswered === 0) resolve(refused);
      });
    }
  }).finally(() => clearTimeout(timer));
}
