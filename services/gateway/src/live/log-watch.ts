import { frame as frameSchema } from '@holdfast/contracts';
import type { Feed, Frame, LoggedEvent, Mark, ServiceName } from '@holdfast/contracts';
import { frameAddress, reasonOf } from '@holdfast/runtime';
import type { Logger, ServiceClient, Transport } from '@holdfast/runtime';
import { z } from 'zod';

/** Checking each event would cost more than all else here. One that cannot be read is a gap. */
const uncheckedFrame = frameSchema.extend({ events: z.custom<Frame['events']>(Array.isArray) });

/** An owner says each second where its log ends, unless it does not know of this feed. */
const FOLLOW_AGAIN_MS = 1500;

export interface WatchParts {
  transport: Transport;
  client: ServiceClient;
  logger: Logger;
  limits: { silenceMs: number };
}

export interface Watcher {
  /** The only events that it is told of. */
  feed: Feed;
  onEvents(events: readonly LoggedEvent[]): void;
  onGap(): void;
  onState(): void;
}

/** Hears one log from now on, and notices when it has missed any of it. */
export class LogWatch {
  state: 'starting' | 'live' | 'silent' = 'starting';
  /** The end of the last frame. Before the first, only the position at which it began. */
  private reached: Mark | number | null = null;
  private isStopped = false;
  private readonly silence: NodeJS.Timeout;
  private readonly reminder = setInterval(() => void this.follow(), FOLLOW_AGAIN_MS);
  private readonly stopListening: () => void;

  constructor(
    private readonly source: ServiceName,
    private readonly parts: WatchParts,
    private readonly watcher: Watcher,
  ) {
    this.silence = setTimeout(() => this.become('silent'), parts.limits.silenceMs);
    this.stopListening = parts.transport.listen(frameAddress(source, watcher.feed), {
      onMessage: (body) => this.receive(body),
      onListening: () => void this.follow(),
    });
  }

  get position(): number | null {
    return typeof this.reached === 'number' ? this.reached : (this.reached?.position ?? null);
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.silence);
    clearInterval(this.reminder);
    this.stopListening();
  }

  private async follow(): Promise<void> {
    const { client, limits } = this.parts;
    const options = { timeoutMs: limits.silenceMs };
    const { feed } = this.watcher;
    const head = await client.ask(this.source, 'FOLLOW', feed, options).catch(() => null);
    if (head === null || this.reached !== null) return;
    this.reached = head.position;
    if (!this.isStopped) this.silence.refresh();
    this.become('live');
  }

  private receive(body: string): void {
    const frame = this.parse(body);
    if (frame?.source !== this.source) return;
    const isGap = !follows(frame.after, this.reached);
    this.reached = frame.through;
    this.silence.refresh();
    this.reminder.refresh();
    // The end of a silence has clients read again anyway.
    if (isGap && this.state === 'live') this.watcher.onGap();
    this.become('live');
    try {
      this.watcher.onEvents(frame.events as LoggedEvent[]);
    } catch (error) {
      this.parts.logger.warn({ source: this.source, reason: reasonOf(error) }, 'Skipped a frame');
      this.watcher.onGap();
    }
  }

  /** If a real frame is dropped here, the next one shows the gap. */
  private parse(body: string): Frame | null {
    try {
      return uncheckedFrame.parse(JSON.parse(body));
    } catch {
      this.parts.logger.warn({ source: this.source }, 'Dropped a message that is not a frame');
      return null;
    }
  }

  private become(state: LogWatch['state']): void {
    if (this.state === state || this.isStopped) return;
    this.state = state;
    this.watcher.onState();
  }
}

function follows(after: Mark, reached: Mark | number | null): boolean {
  if (reached === null) return true;
  if (typeof reached === 'number') return after.position <= reached;
  return after.position === reached.position && after.eventId === reached.eventId;
}
