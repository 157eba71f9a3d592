import { event, storable, WHOLE_WAREHOUSE, type ApiWarehouseSettings } from '@holdfast/contracts';
import type { NewEvent } from '@holdfast/contracts';
import type { Worker, WorkerContext } from '@holdfast/runtime';
import { rowId } from '@holdfast/runtime/rules';
import { paceTerms, WarehouseError } from '@holdfast/warehouses';
import type { AdapterFactory, WarehouseAdapter } from '@holdfast/warehouses';
import { knownCounts } from '../counts/compare-counts.io.ts';
import { logCounts } from '../counts/log-counts.io.ts';
import { importedScopes, isOlder } from '../imports/imported-scopes.ts';
import { feeds, NEW_FEED, type Feed } from '../schedule/feeds.ts';
import { nextPullMs } from '../schedule/next-pull.ts';
import type { Turns } from '../schedule/turns.ts';
import { judgeSnapshot, type PageTimes } from './snapshot-time.ts';
import { SpooledStock } from './spooled-stock.io.ts';

const MAX_ERROR_LENGTH = 1000;

interface Pulling extends WorkerContext {
  warehouseId: string;
  adapter: WarehouseAdapter;
}

interface Fetched {
  pages: PageTimes[];
  reported: SpooledStock;
}

/** Pulls once at each start, since the settings may have changed, and then by the schedule. */
export function keepPulling(
  settings: ApiWarehouseSettings,
  turns: Turns,
  createAdapter: AdapterFactory,
): Worker {
  return async (context) => {
    const { reader, signal } = context;
    const nowMs = (): number => reader.nowMs();
    const pacer = context.pacer(paceTerms(settings, 'pulls'));
    const adapter = createAdapter(settings, { pace: (call) => pacer.run(call), nowMs, signal });
    const changed = context.watch(feeds);
    for (let isFirst = true; !signal.aborted; isFirst = false) {
      const feed = (await reader.get(feeds, settings.id)) ?? NEW_FEED;
      const waitMs = isFirst ? 0 : nextPullMs(feed, settings.syncInterval) - nowMs();
      if (waitMs > 0) await changed.wait(waitMs);
      else {
        await pacer.whenFree();
        await turns.take(settings.id, () =>
          pull({ ...context, warehouseId: settings.id, adapter }, feed),
        );
      }
    }
  };
}

async function pull(context: Pulling, feed: Feed): Promise<void> {
  const { warehouseId, adapter, logger, signal } = context;
  const attempt = { warehouseId, startedAtMs: context.reader.nowMs() };
  let ending: NewEvent;
  const fetched: Fetched = { pages: [], reported: new SpooledStock() };
  try {
    await fetchSnapshot(adapter, fetched);
    const isSuddenlyEmpty = fetched.reported.rowCount === 0 && feed.snapshot?.productCount;
    if (isSuddenlyEmpty) {
      [fetched.pages, fetched.reported] = [[], new SpooledStock()];
      await fetchSnapshot(adapter, fetched);
    }
    ending = await believe(context, feed, fetched, attempt);
  } catch (error) {
    if (!(error instanceof WarehouseError) || signal.aborted) throw error;
    const reason = storable(error.message, MAX_ERROR_LENGTH);
    ending = event('INVENTORY_SYNC_FAILED', { ...attempt, error: reason });
  } finally {
    await fetched.reported.close();
  }
  if (ending.type === 'INVENTORY_SYNC_FAILED' && ending.payload.error !== feed.error) {
    logger.warn({ warehouseId, error: ending.payload.error }, 'A pull failed');
  }
  await context.execute((draft) => draft.record(ending));
}

/** Nothing is logged before the last page is in, so a pull that fails half way changes nothing. */
async function fetchSnapshot(adapter: WarehouseAdapter, into: Fetched): Promise<void> {
  for await (const { rows, warnings, ...times } of adapter.pull()) {
    into.pages.push(times);
    await into.reported.add({ rows, warnings });
  }
}

/** Logs the snapshot if it can be believed. Resolves to the event that ends the pull. */
async function believe(
  context: Pulling,
  feed: Feed,
  { pages, reported }: Fetched,
  attempt: { warehouseId: string; startedAtMs: number },
): Promise<NewEvent> {
  const { warehouseId, reader } = context;
  const ignored = (reason: string): NewEvent => event('SNAPSHOT_IGNORED', { ...attempt, reason });
  const verdict = judgeSnapshot(pages, feed.opened);
  if ('ignored' in verdict) return ignored(verdict.ignored);
  if ('refused' in verdict) {
    return event('INVENTORY_SYNC_FAILED', { ...attempt, error: verdict.refused });
  }
  const counted = { warehouseId, scope: WHOLE_WAREHOUSE, time: verdict.time };
  if (isOlder(counted.time, await reader.get(importedScopes, rowId(warehouseId, counted.scope)))) {
    return ignored('The snapshot is older than the last complete import.');
  }
  const opened = event('SNAPSHOT_OPENED', { warehouseId, ...verdict });
  await context.execute((draft) => draft.record(opened));
  await reported.nameRows(knownCounts(reader, warehouseId));
  const comparison = { ...counted, isImport: false, predatesWhole: false };
  const productCount = await logCounts(context, reported, comparison);
  const { warnings, warningCount } = reported;
  const found = { productCount, warnings, warningCount };
  return event('WAREHOUSE_INVENTORY_PULLED', { ...attempt, ...counted, ...found });
}
