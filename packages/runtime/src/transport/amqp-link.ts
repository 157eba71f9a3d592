import { connect, type Channel, type ChannelModel } from 'amqplib';
import { atMost, Latch, sleep } from '../latch.ts';
import { reasonOf, type Logger } from '../logger.ts';
import { joinWrites } from './join-writes.ts';

/** Between the services. It carries personal data, so subscribers get no access to it. */
export const INTERNAL_EXCHANGE = 'holdfast';
export const PUBLIC_EXCHANGE = 'inventory';

/** A connection that has gone silent is given up after two or three of these. */
const HEARTBEAT_SECONDS = '5';
const CONNECT_TIMEOUT_MS = 5000;
const FIRST_RETRY_MS = 100;
const MAX_RETRY_MS = 1000;
const CLOSE_TIMEOUT_MS = 2000;

export interface LinkOptions<Kind extends Channel> {
  /** The nodes of one cluster, tried in turn. */
  urls: readonly string[];
  logger: Logger;
  openChannel: (connection: ChannelModel) => Promise<Kind>;
  onUp?: (channel: Kind) => void;
  onDown?: () => void;
}

/** One connection with one channel. If either ends, both are made anew, for as long as it takes. */
export class AmqpLink<Kind extends Channel> {
  private current: Kind | null = null;
  private isBlocked = false;
  /** Since it last worked. Each node may fail in its own words. */
  private readonly reported = new Set<string>();
  private readonly closing = new AbortController();
  private readonly ended = new Latch(this.closing.signal);
  private readonly running: Promise<void>;

  constructor(private readonly options: LinkOptions<Kind>) {
    this.running = this.keepConnected();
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
    this.closing.abort();
    await atMost(CLOSE_TIMEOUT_MS, this.running);
  }

  /** It rests only after it has been round all the nodes. */
  private async keepConnected(): Promise<void> {
    const { signal } = this.closing;
    for (let restMs = FIRST_RETRY_MS; ; restMs = Math.min(2 * restMs, MAX_RETRY_MS)) {
      for (const url of this.options.urls) {
        if (signal.aborted) return;
        try {
          await this.use(url);
          restMs = FIRST_RETRY_MS;
        } catch (error) {
          this.report(error);
        }
      }
      await sleep(restMs, signal);
    }
  }

  /** Resolves when a connection that worked has ended. */
  private async use(url: string): Promise<void> {
    const options = { noDelay: true, timeout: CONNECT_TIMEOUT_MS };
    const connection = await connect(withHeartbeat(url), options);
    joinWrites(connection);
    this.observe(connection);
    try {
      if (!this.closing.signal.aborted) await this.setUp(connection);
      while (this.current && !this.closing.signal.aborted) await this.ended.wait(Infinity);
    } finally {
      await atMost(CLOSE_TIMEOUT_MS, connection.close());
    }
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
      this.ended.ring();
    });
    this.current = channel;
    this.isBlocked = false;
    this.reported.clear();
    this.options.onUp?.(channel);
  }

  private observe(connection: ChannelModel): void {
    connection.on('error', (error) => this.report(error));
    connection.on('close', (error) => error && this.report(error));
    connection.on('blocked', (reason) => {
      this.isBlocked = true;
      this.report(`It has blocked this connection: ${reason}`);
    });
    connection.on('unblocked', () => (this.isBlocked = false));
  }

  private report(error: unknown): void {
    if (this.closing.signal.aborted) return;
    const reason = reasonOf(error);
    if (!this.reported.has(reason)) this.options.logger.warn({ reason }, 'Cannot use RabbitMQ');
    this.reported.add(reason);
  }
}

function withHeartbeat(written: string): string {
  const url = new URL(written);
  if (!url.searchParams.has('heartbeat')) url.searchParams.set('heartbeat', HEARTBEAT_SECONDS);
  return url.href;
}
