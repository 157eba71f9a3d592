import { event, storable, WHOLE_WAREHOUSE, type WarehouseSettings } from '@holdfast/contracts';
import type { NewEvent } from '@holdfast/contracts';
import type { Worker, WorkerContext } from '@holdfast/runtime';
import { createAdapter, paceTerms, WarehouseError } from '@holdfast/warehouses';
import type { WarehouseAdapter } from '@holdfast/warehouses';
import { logCounts } from '../counts/log-counts.io.ts';
import { feeds, NEW_FEED, type Feed } from '../schedule/feeds.ts';
import { nextPullMs } from '../schedule/next-pull.ts';
import { ReportedStock } from './reported-stock.ts';
import { judgeSnapshot, type PageTimes } from './snapshot-time.ts';

const MAX_ERROR_LENGTH = 1000;

interface Pulling extends WorkerContext {
  warehouseId: string;
  adapter: WarehouseAdapter;
}

interface Fetched {
  pages: PageTimes[];
  reported: ReportedStock;
}

/** Pulls once at each start, since the settings may have changed, and then by the schedule. */
export function keepPulling(settings: WarehouseSettings): Worker {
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
        await pull({ ...context, warehouseId: settings.id, adapter }, feed);
      }
    }
  };
}

async function pull(context: Pulling, feed: Feed): Promise<void> {
  const { warehouseId, adapter, logger, signal } = context;
  const attempt = { warehouseId, startedAtMs: context.reader.nowMs() };
  const record = (decided: NewEvent): Promise<void> =>
    context.execute((draft) => draft.record(decided));
  const fail = (error: string): Promise<void> => {
    if (error !== feed.error) logger.warn({ warehouseId, error }, 'A pull failed');
    return record(event('INVENTORY_SYNC_FAILED', { ...attempt, error }));
  };

  let fetched: Fetched;
  try {
    fetched = await fetchSnapshot(adapter);
    const isSuddenlyEmpty = fetched.reported.productCount === 0 && feed.snapshot?.productCount;
    if (isSuddenlyEmpty) fetched = await fetchSnapshot(adapter);
  } catch (error) {
    if (!(error instanceof WarehouseError) || signal.aborted) throw error;
    return fail(storable(error.message, MAX_ERROR_LENGTH));
  }
  const { pages, reported } = fetched;
  const verdict = judgeSnapshot(pages, feed.opened);
  if ('refused' in verdict) return fail(verdict.refused);
  if ('ignored' in verdict) {
    return record(event('SNAPSHOT_IGNORED', { ...attempt, reason: verdict.ignored }));
  }
  const [{ time }, { productCount }] = [verdict, reported];
  await record(event('SNAPSHOT_OPENED', { warehouseId, ...verdict }));
  await logCounts(context, warehouseId, reported, time);
  const { warnings, warningCount } = reported;
  const counted = { scope: WHOLE_WAREHOUSE, time, productCount, warnings, warningCount };
  await record(event('WAREHOUSE_INVENTORY_PULLED', { ...attempt, ...counted }));
}

/** Nothing is logged before the last page is in, so a pull that fails half way changes nothing. */
async function fetchSnapshot(adapter: WarehouseAdapter): Promise<Fetched> {
  const fetched: Fetched = { pages: [], reported: new ReportedStock() };
  for await (const { rows, warnings, ...times } of adapter.pull()) {
    fetched.pages.push(times);
    for (const warning of warnings) fetched.reported.warn(warning);
    for (const row of rows) fetched.reported.add(row);
  }
  return fetched;
}
