import { event, toIsoTime, type WarehouseSyncStatus } from '@holdfast/contracts';
import type { WarehouseStatus } from '@holdfast/contracts';
import { readBudget } from '@holdfast/runtime/rules';
import type { CommandHandler, Draft, Reader, Share } from '@holdfast/runtime/rules';
import { feeds, NEW_FEED, type Feed } from './feeds.ts';

const PATIENCE_MS = 5000;
const NO_COUNT = 'No count has arrived. Send one with "holdfast import <file>".';
const UNFINISHED = 'An import has not ended. If it was cut off, send its file again.';

export function requestSync(draft: Draft, { warehouseId }: { warehouseId: string }): void {
  draft.record(event('SYNC_REQUESTED', { warehouseId }));
}

/** Results in the time of the request. */
export function syncInventory(configured: string[]): CommandHandler<'SYNC_INVENTORY', number> {
  const meant = (only: string | null): string[] => configured.filter((id) => (only ?? id) === id);
  return {
    decide(draft, { warehouseId: only }) {
      if (only !== null && !configured.includes(only)) {
        const detail = `No warehouse has the id ${JSON.stringify(only)}.`;
        return { problem: { code: 'NOT_FOUND', detail } };
      }
      for (const warehouseId of meant(only)) requestSync(draft, { warehouseId });
      return { result: draft.nowMs };
    },
    present(reader, { warehouseId: only }, requestedAtMs) {
      const isMet = (feed?: Feed): boolean => (feed?.lastPull?.startedAtMs ?? 0) >= requestedAtMs;
      return Promise.all(
        meant(only).map(async (id) => {
          const feed = await reader.waitFor(feeds, id, isMet, PATIENCE_MS);
          return { ...statusOf(id, feed), pullPending: !isMet(feed) };
        }),
      );
    },
  };
}

export function listWarehouses(
  reader: Reader,
  configured: { id: string; adapter: string; share: Share }[],
): Promise<WarehouseStatus[]> {
  return Promise.all(
    configured.map(async ({ id, adapter, share }) => ({
      ...statusOf(id, await reader.get(feeds, id)),
      adapter,
      budget: await readBudget(reader, share),
    })),
  );
}

function statusOf(warehouseId: string, feed: Feed = NEW_FEED): WarehouseSyncStatus {
  const { snapshot, requestedAtMs, importing } = feed;
  const error = feed.error ?? (feed.lastPull && !snapshot ? NO_COUNT : null);
  const unfinished = importing ? [UNFINISHED] : [];
  return {
    warehouseId,
    snapshotAt: toIsoTime(snapshot?.time.earliestMs ?? null),
    productCount: snapshot?.productCount ?? 0,
    stale: !snapshot || error !== null,
    pullPending: requestedAtMs !== null,
    error,
    warningCount: unfinished.length + (snapshot?.warningCount ?? 0),
    warnings: [...unfinished, ...(snapshot?.warnings ?? [])],
  };
}
