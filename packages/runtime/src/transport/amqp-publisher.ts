import type { EventEnvelope } from '@holdfast/contracts';
import { connect, type ChannelModel, type ConfirmChannel } from 'amqplib';
import { Latch } from '../latch.ts';
import { reasonOf, type Logger } from '../logger.ts';
import { AmqpLink, PUBLIC_EXCHANGE } from './amqp-link.ts';
import { QueueRefused } from './transport.ts';

const CONFIRM_TIMEOUT_MS = 15_000;
const CONNECT_WAIT_MS = 2000;
const ELECTION_PATIENCE_MS = 10_000;

/** Has a connection of its own, so that flow control for a slow subscriber slows no service. */
export class AmqpPublisher {
  private readonly link: AmqpLink<ConfirmChannel>;
  private readonly cameUp = new Latch();
  private lastUsed: ConfirmChannel | null = null;
  private probedSinceMs: number | null = null;

  constructor(
    urls: readonly string[],
    private readonly logger: Logger,
  ) {
    this.link = new AmqpLink({
      urls,
      logger,
      openChannel: (connection) => connection.createConfirmChannel(),
      onUp: () => this.cameUp.ring(),
    });
  }

  async publish(events: readonly EventEnvelope[]): Promise<void> {
    if (!this.link.channel) await this.cameUp.wait(CONNECT_WAIT_MS);
    const { channel } = this.link;
    if (!channel) throw new Error('RabbitMQ cannot be reached.');
    const isReconnected = this.lastUsed !== null && this.lastUsed !== channel;
    const probes = isReconnected ? events.slice(0, 1) : [];
    const refused = isReconnected ? await this.probe(channel, probes) : [];
    this.lastUsed = channel;
    refused.push(...(await confirmAll(channel, events.slice(probes.length))));
    // The other queues have these events. Sending them again would flood those for a full one.
    if (refused.length > 0) {
      const facts = { count: refused.length, first: refused[0], last: refused.at(-1) };
      this.logger.warn(facts, 'The queue of a subscriber refused events');
    }
  }

  close(): Promise<void> {
    return this.link.close();
  }

  /**
   * A lost connection may mean a lost node. A channel that first meets a replicated queue before it
   * has a new leader goes on being refused, just as by a full queue. So for as long as an election
   * can take, a refusal is answered with a new channel.
   */
  private async probe(
    channel: ConfirmChannel,
    events: readonly EventEnvelope[],
  ): Promise<number[]> {
    const refused = await confirmAll(channel, events);
    this.probedSinceMs ??= Date.now();
    if (refused.length > 0 && Date.now() - this.probedSinceMs < ELECTION_PATIENCE_MS) {
      await channel.close();
      throw new Error('The queue of a subscriber is full, or is choosing a new leader.');
    }
    this.probedSinceMs = null;
    return refused;
  }
}

/** On a connection of its own, since asking for a queue that is not there closes the channel. */
export async function replayTo(
  urls: readonly string[],
  events: readonly EventEnvelope[],
  queue: string,
): Promise<void> {
  const name = JSON.stringify(queue);
  const connection = await connectToAny(urls);
  connection.on('error', () => undefined);
  const open = async (): Promise<ConfirmChannel> =>
    (await connection.createConfirmChannel()).on('error', () => undefined);
  try {
    await (await open()).checkQueue(queue).catch((error: unknown) => {
      // A queue that is exclusive to its subscriber cannot be inspected, but it is there.
      if (/RESOURCE.LOCKED/.test(reasonOf(error))) return;
      const isMissing = /NOT.FOUND/.test(reasonOf(error));
      throw isMissing ? new QueueRefused(`There is no queue ${name}. Declare it first.`) : error;
    });
    const [refused] = await confirmAll(await open(), events, queue);
    if (refused !== undefined) throw new Error(`The queue ${name} refused position ${refused}.`);
  } finally {
    await connection.close().catch(() => undefined);
  }
}

async function connectToAny(urls: readonly string[]): Promise<ChannelModel> {
  let failure: unknown;
  for (const url of urls) {
    try {
      return await connect(url, { timeout: CONNECT_WAIT_MS });
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

/** Resolves with the positions of the events that some queue refused. */
function confirmAll(
  channel: ConfirmChannel,
  events: readonly EventEnvelope[],
  queue?: string,
): Promise<number[]> {
  const exchange = queue === undefined ? PUBLIC_EXCHANGE : '';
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
      channel.publish(exchange, queue ?? type, body, properties, (error: unknown) => {
        if (error && reasonOf(error) !== 'message nacked') reject(new Error(reasonOf(error)));
        if (error) refused.push(event.position);
        if (--unanswered === 0) resolve(refused);
      });
    }
  }).finally(() => clearTimeout(timer));
}
