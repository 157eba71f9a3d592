import {
  frame as frameSchema,
  ProblemError,
  START_OF_LOG,
  type Feed,
  type Frame,
  type Mark,
  type ServiceName,
  type ServiceStatus,
} from '@holdfast/contracts';
import { Latch, sleep } from '../latch.ts';
import { reasonOf } from '../logger.ts';
import { parseOrPark } from '../requests/parking.ts';
import type { ServiceClient } from '../transport/service-client.ts';
import { frameAddress } from '../transport/transport.ts';
import type { Writer } from '../writer.ts';
import { applyFrame, feedOf } from './apply-frame.ts';
import type { Witnesses } from './witnesses.ts';

const MAX_QUEUED_EVENTS = 10_000;
const MAX_EARLY_FRAMES = 32;
const FETCH_TIMEOUT_MS = 5000;
/** An owner says each second where its log ends, unless it does not know of this feed. */
const SILENCE_MS = 2500;
const RETRY_MS = 250;
const RETRY_WHEN_STOPPED_MS = 5000;

/** A catch-up subscription: takes live frames while they fit on, and asks for what it lacks. */
export class Follower {
  /** Resolves once it has caught up, or has found that the log's owner is not running. */
  readonly started: Promise<void>;
  private markStarted: () => void = () => undefined;
  /** The end of what has been handed to the write loop. */
  private queued: Mark;
  private lastApplied: Promise<void> = Promise.resolve();
  /** Live frames that did not fit on yet. */
  private early: Frame[] = [];
  private isBehind = true;
  private hasHeard = false;
  private hurrying: 'no' | 'asking' | 'askAgain' = 'no';
  private error: string | null = null;
  private readonly feed: Feed;
  private readonly fellBehind: Latch;

  constructor(
    readonly source: ServiceName,
    private readonly writer: Writer,
    private readonly client: ServiceClient,
    private readonly witnesses: Witnesses,
  ) {
    this.feed = feedOf(writer.service, source);
    this.queued = this.applied;
    this.fellBehind = new Latch(writer.signal);
    this.started = new Promise((resolve) => (this.markStarted = resolve));
  }

  get status(): ServiceStatus['followers'][number] {
    return { source: this.source, position: this.applied.position, error: this.error };
  }

  private get applied(): Mark {
    return this.writer.loop.marks[this.source] ?? START_OF_LOG;
  }

  async run(): Promise<void> {
    const { transport, signal } = this.writer;
    const address = frameAddress(this.source, this.feed);
    const stopListening = transport.listen(address, {
      onMessage: (body) => this.receive(parseOrPark(frameSchema, address, body, this.writer)),
      onListening: () => this.fallBehind(),
    });
    while (!signal.aborted) {
      if (this.isBehind) await this.catchUp();
      else await this.keepListening();
    }
    stopListening();
    this.markStarted();
  }

  /** A commit with nothing for this follower is told late, unless it asks. */
  hurryTo(position: number): void {
    if (position <= this.queued.position) return;
    if (this.hurrying === 'no') this.hurry();
    else this.hurrying = 'askAgain';
  }

  /** Asks the owner for what it lacks, which also opens its feed there. */
  fallBehind(): void {
    this.isBehind = true;
    this.fellBehind.ring();
  }

  private hurry(): void {
    this.hurrying = 'asking';
    void this.client
      .ask(this.source, 'FOLLOW', this.feed, { timeoutMs: FETCH_TIMEOUT_MS })
      .catch(() => undefined)
      .then(() => (this.hurrying === 'askAgain' ? this.hurry() : (this.hurrying = 'no')));
  }

  private async keepListening(): Promise<void> {
    this.hasHeard = false;
    await this.fellBehind.wait(SILENCE_MS);
    this.isBehind ||= !this.hasHeard;
  }

  private receive(frame: Frame | null): void {
    this.hasHeard = true;
    if (!this.witnesses.agrees(this.source)) return;
    if (frame?.source !== this.source || this.error !== null || this.fitOn(frame)) return;
    this.early = [...this.early.slice(1 - MAX_EARLY_FRAMES), frame];
    this.fallBehind();
  }

  /** Whether all up to the frame's end is now queued. */
  private fitOn(frame: Frame): boolean {
    if (isSame(frame.through, this.queued)) return true;
    const hasRoom = this.queued.position - this.applied.position < MAX_QUEUED_EVENTS;
    const fits = hasRoom && isSame(frame.after, this.queued);
    if (fits) this.enqueue(frame);
    return fits;
  }

  private async catchUp(): Promise<void> {
    const { signal } = this.writer;
    await this.lastApplied;
    if (this.error !== null) await sleep(RETRY_WHEN_STOPPED_MS, signal);
    this.early = [];
    const after = this.queued;
    try {
      // A restored service would react a second time to events whose effects the source has seen.
      await this.witnesses.hear(this.source);
      const options = { timeoutMs: FETCH_TIMEOUT_MS };
      const page = await this.client.ask(
        this.source,
        'CATCH_UP',
        { after, feed: this.feed },
        options,
      );
      const isAtEnd = isSame(page.after, page.through);
      if (isAtEnd) this.error = null;
      const wasOvertaken = !this.fitOn(page);
      // A busy log is never at rest, so the frames that came meanwhile lead back to the live ones.
      const lastFitted = this.early.map((frame) => this.fitOn(frame)).at(-1);
      const isLive = lastFitted ?? (wasOvertaken || isAtEnd);
      this.isBehind = !isLive || this.error !== null;
      if (!this.isBehind) void this.lastApplied.then(this.markStarted);
    } catch (error) {
      if (error instanceof ProblemError && error.problem.code !== 'UNAVAILABLE') this.stop(error);
      else if (this.client.connected) this.markStarted();
      await sleep(RETRY_MS, signal);
    }
  }

  private enqueue(frame: Frame): void {
    const { loop, service, traces } = this.writer;
    const endSpans = traces?.applying(frame);
    this.queued = frame.through;
    this.lastApplied = new Promise((resolve) => {
      loop.submit({
        correlationId: '',
        decide: (draft) => applyFrame(draft, service.reactions ?? {}, frame),
        done: () => {
          endSpans?.();
          this.error = null;
          resolve();
        },
        failed: (error) => {
          endSpans?.('NOT_APPLIED');
          if (isSame(frame.after, this.applied)) this.stop(error);
          this.queued = this.applied;
          resolve();
        },
      });
    });
  }

  /** No event is ever skipped. It is tried again now and then, in case its cause is mended. */
  private stop(error: unknown): void {
    const { logger, signal } = this.writer;
    const reason = reasonOf(error);
    if (reason !== this.error && !signal.aborted) {
      logger.error({ source: this.source, reason }, 'A follower has stopped');
    }
    this.error = reason;
    this.fallBehind();
  }
}

function isSame(one: Mark, other: Mark): boolean {
  return one.position === other.position && one.eventId === other.eventId;
}
