import { event } from '@holdfast/contracts';
import { sleep, type WorkerContext } from '@holdfast/runtime';

const LISTINGS_IN_COMMIT = 500;

/** Gathers views in memory, so that reading logs nothing. A restart loses the latest ones. */
export class ViewCounter {
  private readonly views = new Map<string, number>();

  note(listingId: string): void {
    this.views.set(listingId, (this.views.get(listingId) ?? 0) + 1);
  }

  async logEvery(intervalMs: number, { execute, signal }: WorkerContext): Promise<void> {
    while (!signal.aborted) {
      const counted = [...this.views].map(([listingId, views]) =>
        event('LISTING_VIEWS_COUNTED', { listingId, views }),
      );
      this.views.clear();
      while (counted.length > 0) {
        const batch = counted.splice(0, LISTINGS_IN_COMMIT);
        await execute((draft) => draft.record(...batch));
      }
      await sleep(intervalMs, signal);
    }
  }
}
