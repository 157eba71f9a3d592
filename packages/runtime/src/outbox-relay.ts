import { isPublic, type EventEnvelope } from '@holdfast/contracts';
import { Latch, sleep } from './latch.ts';
import { reasonOf } from './logger.ts';
import type { Writer } from './writer.ts';

const MAX_BUFFERED_EVENTS = 10_000;
const CLEAR_EVERY_MS = 200;
/** A broker's cost is largely for each burst and its confirm, so under load they are gathered. */
const REST_MS = 25;
const RETRY_MS = 500;

/**
 * Publishes public events in order, at least once. It takes them from memory as they commit, and
 * reads the outbox table only after a start, a failure or an overflow.
 */
export class OutboxRelay {
  private buffer: EventEnvelope[] = [];
  private mustReadTable = true;
  private publishedThrough = 0;
  private clearedThrough = 0;
  private clearedAtMs = 0;
  private readonly arrivals: Latch;

  constructor(private readonly writer: Writer) {
    this.arrivals = new Latch(writer.signal);
    writer.loop.onCommit(({ events }) => {
      for (const { personal, ...event } of events.filter(isPublic)) this.buffer.push(event);
      if (this.buffer.length > MAX_BUFFERED_EVENTS) this.forgetBuffer();
      if (this.buffer.length > 0 || this.mustReadTable) this.arrivals.ring();
    });
  }

  async run(): Promise<void> {
    const { signal, logger } = this.writer;
    let lastReason = '';
    while (!signal.aborted) {
      try {
        await this.publishNext();
        if (Date.now() - this.clearedAtMs >= CLEAR_EVERY_MS) await this.clear();
        lastReason = '';
      } catch (error) {
        const reason = reasonOf(error);
        if (reason !== lastReason) logger.warn({ reason }, 'Public events wait in the outbox');
        lastReason = reason;
        this.forgetBuffer();
        await sleep(RETRY_MS, signal);
      }
    }
    await this.clear();
  }

  private async publishNext(): Promise<void> {
    const events = this.mustReadTable ? await this.readTable() : this.takeBuffer();
    const last = events.at(-1);
    if (last) {
      await this.writer.transport.publish(events);
      this.publishedThrough = last.position;
      if (!this.mustReadTable) await sleep(REST_MS, this.writer.signal);
    } else if (this.buffer.length === 0 && !this.mustReadTable) {
      const isClear = this.clearedThrough === this.publishedThrough;
      await this.arrivals.wait(isClear ? Infinity : CLEAR_EVERY_MS);
    }
  }

  private async readTable(): Promise<EventEnvelope[]> {
    this.mustReadTable = false;
    const events = await this.writer.store.readOutbox(this.publishedThrough);
    if (events.length > 0) this.mustReadTable = true;
    return events;
  }

  private takeBuffer(): EventEnvelope[] {
    return this.buffer.splice(0).filter(({ position }) => position > this.publishedThrough);
  }

  private forgetBuffer(): void {
    this.buffer = [];
    this.mustReadTable = true;
  }

  private async clear(): Promise<void> {
    const position = this.publishedThrough;
    if (position === this.clearedThrough) return;
    await this.writer.store.clearOutbox(position);
    this.clearedThrough = position;
    this.clearedAtMs = Date.now();
  }
}
