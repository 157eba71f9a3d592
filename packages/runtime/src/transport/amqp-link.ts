import { connect, type Channel, type ChannelModel, type RecoveringChannelModel } from 'amqplib';
import { atMost } from '../latch.ts';
import { reasonOf, type Logger } from '../logger.ts';

/** Between the services. It carries personal data, so subscribers get no access to it. */
export const INTERNAL_EXCHANGE = 'holdfast';
export const PUBLIC_EXCHANGE = 'inventory';

const HEARTBEAT_SECONDS = '10';
const CONNECT_TIMEOUT_MS = 10_000;
const CLOSE_TIMEOUT_MS = 2000;

export interface LinkOptions<Kind extends Channel> {
  url: string;
  logger: Logger;
  openChannel: (connection: ChannelModel) => Promise<Kind>;
  onUp?: (channel: Kind) => void;
  onDown?: () => void;
}

/** One connection with one channel. If either ends, both are made anew, for as long as it takes. */
export class AmqpLink<Kind extends Channel> {
  private current: Kind | null = null;
  private isBlocked = false;
  private lastReason = '';
  private readonly connection: Promise<RecoveringChannelModel>;

  constructor(private readonly options: LinkOptions<Kind>) {
    const url = new URL(options.url);
    if (!url.searchParams.has('heartbeat')) url.searchParams.set('heartbeat', HEARTBEAT_SECONDS);
    const setup = (connection: ChannelModel): Promise<void> => this.setUp(connection);
    this.connection = connect(url.href, {
      noDelay: true,
      timeout: CONNECT_TIMEOUT_MS,
      recovery: { initialDelay: 100, maxDelay: 1000, waitForConnect: false, setup },
    }).then((connection) => this.observe(connection));
  }

  /** Null while the broker is away, or has blocked us for lack of memory or disk. */
  get channel(): Kind | null {
    return this.isBlocked ? null : this.current;
  }

  async close(): Promise<void> {
    const channel = this.channel;
    this.current = null;
    // Closing the channel first sends what it has buffered.
    if (channel) await atMost(CLOSE_TIMEOUT_MS, channel.close());
    await atMost(CLOSE_TIMEOUT_MS, (await this.connection).close());
  }

  private async setUp(connection: ChannelModel): Promise<void> {
    const channel = await this.options.openChannel(connection);
    channel.on('error', (error) => this.report(error));
    await channel.assertExchange(INTERNAL_EXCHANGE, 'direct', { durable: true });
    await channel.assertExchange(PUBLIC_EXCHANGE, 'topic', { durable: true });
    channel.on('close', () => {
      if (this.current !== channel) return;
      this.current = null;
      this.options.onDown?.();
      setImmediate(() => void connection.close().catch(() => undefined));
    });
    this.current = channel;
    this.isBlocked = false;
    this.lastReason = '';
    this.options.onUp?.(channel);
  }

  private observe(connection: RecoveringChannelModel): RecoveringChannelModel {
    for (const name of ['error', 'disconnect', 'connect-failed']) {
      connection.on(name, (error: unknown) => this.report(error));
    }
    connection.on('blocked', (reason) => {
      this.isBlocked = true;
      this.report(`It has blocked this connection: ${reason}`);
    });
    connection.on('unblocked', () => (this.isBlocked = false));
    return connection;
  }

  private report(error: unknown): void {
    const reason = reasonOf(error);
    if (reason !== this.lastReason) this.options.logger.warn({ reason }, 'Cannot use RabbitMQ');
    this.lastReason = reason;
  }
}
