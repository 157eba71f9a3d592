import { event, ProblemError, storable, toIsoTime } from '@holdfast/contracts';
import type { FileWarehouseSettings, NewEvent } from '@holdfast/contracts';
import { reasonOf, sleep, type Worker, type WorkerContext } from '@holdfast/runtime';
import { feeds, NEW_FEED } from '../schedule/feeds.ts';
import type { Turns } from '../schedule/turns.ts';
import { asOfInName } from './count-time.ts';
import { importFile } from './import-file.io.ts';
import { StockFolder, type DroppedFile } from './stock-folder.io.ts';

const MAX_LOOK_INTERVAL_MS = 1000;
const RETRY_MS = 30_000;
const MAX_ERROR_LENGTH = 1000;
const UNUSABLE = 'The stock folder cannot be used';

interface Watch extends WorkerContext {
  warehouse: FileWarehouseSettings;
  turns: Turns;
}

class StillChanging extends Error {}

/** Imports what is dropped in a `file` warehouse's folder, and answers requests for a pull. */
export function watchFolder(warehouse: FileWarehouseSettings, turns: Turns): Worker {
  const { stockFolder, settleTime } = warehouse;
  return async (context) => {
    const { reader, signal } = context;
    const watch = { ...context, warehouse, turns };
    const folder = stockFolder === undefined ? null : new StockFolder(stockFolder, settleTime);
    const changed = context.watch(feeds);
    while (!signal.aborted) {
      const startedAtMs = reader.nowMs();
      try {
        if (folder) {
          for (const file of await folder.settled(startedAtMs)) await take(watch, folder, file);
        }
      } catch (error) {
        signal.throwIfAborted();
        await fail(watch, startedAtMs, `${UNUSABLE}: ${reasonOf(error)}`);
        await sleep(RETRY_MS, signal);
        continue;
      }
      await endLook(watch, startedAtMs);
      await changed.wait(folder ? Math.min(settleTime, MAX_LOOK_INTERVAL_MS) : Infinity);
    }
  };
}

/** A file is put away only after its import, so one that a crash cuts off is imported again. */
async function take(watch: Watch, folder: StockFolder, file: DroppedFile): Promise<void> {
  const { warehouse, reader, turns } = watch;
  const { complete, read } = warehouse;
  const dated = { asOf: asOfInName(file.name), savedAt: toIsoTime(Math.floor(file.savedAtMs)) };
  const options = { ...dated, complete, read, dryRun: false };
  const arrivedAtMs = reader.nowMs();
  const afterReading = async (): Promise<void> => {
    if (!(await folder.isUnchanged(file))) throw new StillChanging();
  };
  let reason: string | null = null;
  try {
    const { path } = file;
    await importFile(watch, turns, { path, warehouse, options, arrivedAtMs, afterReading });
  } catch (error) {
    if (error instanceof StillChanging || !(await folder.isUnchanged(file))) return;
    if (!(error instanceof ProblemError)) throw error;
    reason = error.message;
    await fail(watch, arrivedAtMs, `${file.name} was refused. ${reason}`);
  }
  await folder.putAway(file, reader.nowMs(), reason);
}

/** Logs a look at the folder only if somebody waits for it. A refusal shows until an import. */
async function endLook(watch: Watch, startedAtMs: number): Promise<void> {
  const look = { warehouseId: watch.warehouse.id, startedAtMs };
  const feed = (await watch.reader.get(feeds, look.warehouseId)) ?? NEW_FEED;
  const hasRecovered = feed.error?.startsWith(UNUSABLE) ?? false;
  if (feed.requestedAtMs === null && feed.lastPull && !hasRecovered) return;
  await record(
    watch,
    feed.error === null || hasRecovered
      ? event('SNAPSHOT_IGNORED', { ...look, reason: 'No file is waiting.' })
      : event('INVENTORY_SYNC_FAILED', { ...look, error: feed.error }),
  );
}

function fail(watch: Watch, startedAtMs: number, reason: string): Promise<void> {
  const facts = { warehouseId: watch.warehouse.id, error: storable(reason, MAX_ERROR_LENGTH) };
  watch.logger.warn(facts, 'An import failed');
  return record(watch, event('INVENTORY_SYNC_FAILED', { ...facts, startedAtMs }));
}

function record({ execute }: Watch, decided: NewEvent): Promise<void> {
  return execute((draft) => draft.record(decided));
}
