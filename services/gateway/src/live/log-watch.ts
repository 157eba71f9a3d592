import { frame as frameSchema } from '@holdfast/contracts';
import type { Frame, LoggedEvent, Mark, ServiceName } from '@holdfast/contracts';
import { frameAddress, reasonOf } from '@holdfast/runtime';
import type { Logger, ServiceClient, Transport } from '@holdfast/runtime';

export interface WatchParts {
  transport: Transport;
  client: ServiceClient;
  logger: Logger;
  limits: { silenceMs: number };
}

export interface Watcher {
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
  private readonly stopListening: () => void;

  constructor(
    private readonly source: ServiceName,
    private readonly parts: WatchParts,
    private readonly watcher: Watcher,
  ) {
    this.silence = setTimeout(() => this.become('silent'), parts.limits.silenceMs);
    this.stopListening = parts.transport.listen(frameAddress(source), {
      onMessage: (body) => this.receive(body),
      onListening: () => void this.askForPosition(),
    });
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.silence);
    this.stopListening();
  }

  /** Only saves the wait for the first frame, so a failure costs nothing. */
  private async askForPosition(): Promise<void> {
    if (this.state !== 'starting') return;
    const { client, limits } = this.parts;
    const options = { timeoutMs: limits.silenceMs };
    const status = await client.ask(this.source, 'GET_STATUS', {}, options).catch(() => null);
    if (status === null || this.reached !== null) return;
    this.reached = status.position;
    if (!this.isStopped) this.silence.refresh();
    this.become('live');
  }

  private receive(body: string): void {
    const frame = this.parse(body);
    if (frame?.source !== this.source) return;
    const isGap = !follows(frame.after, this.reached);
    this.reached = frame.through;
    this.silence.refresh();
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
      return frameSchema.parse(JSON.parse(body));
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
