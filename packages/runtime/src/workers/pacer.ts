import type { Pacer, PaceTerms } from '../declaration/worker.ts';
import { Latch } from '../latch.ts';
import type { Writer } from '../writer.ts';
import { ended, IDLE_PACE, nextStartMs, paces, paused, started } from './pace.ts';
import type { Pace } from './pace.ts';

/** Its record is written before each request starts, so a restart causes no burst. */
export class StoredPacer implements Pacer {
  private line: Promise<unknown>;
  private readonly slotEnded: Latch;

  constructor(
    private readonly terms: PaceTerms,
    private readonly writer: Pick<Writer, 'loop' | 'reader'>,
    private readonly signal: AbortSignal,
  ) {
    const { limit } = terms;
    this.slotEnded = new Latch(signal);
    // Whatever the last run had in flight has ended by now.
    this.line = this.update((pace, nowMs) =>
      limit && pace.inFlight > 0 ? ended(pace, pace.inFlight, limit, nowMs) : pace,
    ).catch(() => undefined);
  }

  whenFree(): Promise<void> {
    return this.inTurn(() => this.awaitSlot());
  }

  async run<Result>(request: () => Promise<Result>): Promise<Result> {
    const { limit, pauseAfterMs } = this.terms;
    await this.inTurn(async () => {
      await this.awaitSlot();
      if (limit) await this.update(started);
    });
    try {
      return await request();
    } catch (error) {
      const pauseMs = pauseAfterMs(error);
      if (pauseMs !== null) await this.update((pace, nowMs) => paused(pace, nowMs + pauseMs));
      throw error;
    } finally {
      if (limit) await this.update((pace, nowMs) => ended(pace, 1, limit, nowMs));
      this.slotEnded.ring();
    }
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    const result = this.line.then(step);
    this.line = result.catch(() => undefined);
    return result;
  }

  private async awaitSlot(): Promise<void> {
    const { name, limit } = this.terms;
    for (;;) {
      this.signal.throwIfAborted();
      const pace = (await this.writer.reader.get(paces, name)) ?? IDLE_PACE;
      const nowMs = Date.now();
      const waitMs = nextStartMs(pace, limit, nowMs) - nowMs;
      if (waitMs <= 0) return;
      await this.slotEnded.wait(waitMs);
    }
  }

  private update(change: (pace: Pace, nowMs: number) => Pace): Promise<void> {
    const { name } = this.terms;
    return this.writer.loop.execute((draft) => {
      draft.put(paces, name, change(draft.get(paces, name) ?? IDLE_PACE, draft.nowMs));
    });
  }
}
