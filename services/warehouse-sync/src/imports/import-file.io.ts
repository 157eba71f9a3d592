import { createHash } from 'node:crypto';
import {
  DEFAULT_COUNT_AGE_MS,
  event,
  ProblemError,
  toIsoTime,
  WHOLE_WAREHOUSE,
  type ImportOptions,
  type ImportResult,
  type NewEvent,
  type ReadOptions,
  type WarehouseSettings,
} from '@holdfast/contracts';
import type { WorkerContext } from '@holdfast/runtime';
import { rowId, type Reader } from '@holdfast/runtime/rules';
import { compareCounts, knownCounts } from '../counts/compare-counts.io.ts';
import type { Change, Comparison } from '../counts/compare-counts.io.ts';
import { logCounts } from '../counts/log-counts.io.ts';
import { feeds } from '../schedule/feeds.ts';
import type { Turns } from '../schedule/turns.ts';
import { SpooledStock } from '../snapshots/spooled-stock.io.ts';
import { countSpan, type CountSpan } from './count-time.ts';
import { importedScopes, isOlder } from './imported-scopes.ts';
import { addToTally, emptyTally } from './tally.ts';

export interface FileImport {
  path: string;
  warehouse: WarehouseSettings;
  options: Omit<ImportOptions, 'warehouseId'>;
  arrivedAtMs: number;
  /** Runs once the whole file is read, and may throw to keep it from being applied. */
  afterReading?: () => Promise<void>;
}

/** Logs nothing unless the whole file could be read. A refusal is a ProblemError. */
export async function importFile(
  context: WorkerContext,
  turns: Turns,
  job: FileImport,
): Promise<ImportResult> {
  const { path, warehouse, options, arrivedAtMs } = job;
  const maxAgeMs = warehouse.adapter === 'file' ? warehouse.maxCountAge : DEFAULT_COUNT_AGE_MS;
  const span = countSpan(options, arrivedAtMs, maxAgeMs);
  const stock = new SpooledStock();
  try {
    await read(path, options.read, stock, context.signal);
    await job.afterReading?.();
    return await turns.take(warehouse.id, () => apply(context, job, stock, span));
  } finally {
    await stock.close();
  }
}

async function read(
  path: string,
  options: ReadOptions,
  stock: SpooledStock,
  signal: AbortSignal,
): Promise<void> {
  // Loaded late, since most shops never read a file.
  const { readStockFile, StockFileError } = await import('@holdfast/stock-files');
  let hasQuantity = false;
  try {
    for await (const page of readStockFile(path, options)) {
      signal.throwIfAborted();
      hasQuantity ||= page.rows.some(({ quantity }) => quantity !== null);
      await stock.add(page);
    }
  } catch (error) {
    if (!(error instanceof StockFileError)) throw error;
    const code = error.kind === 'tooLarge' ? 'PAYLOAD_TOO_LARGE' : 'INVALID_REQUEST';
    throw new ProblemError({ code, detail: error.message });
  }
  if (hasQuantity) return;
  const detail = ['The file has no row with a quantity.', ...stock.warnings.slice(0, 3)].join(' ');
  throw new ProblemError({ code: 'INVALID_REQUEST', detail });
}

async function apply(
  context: WorkerContext,
  { warehouse, options, arrivedAtMs }: FileImport,
  stock: SpooledStock,
  span: CountSpan,
): Promise<ImportResult> {
  const { id: warehouseId } = warehouse;
  const { complete, dryRun } = options;
  await stock.nameRows(knownCounts(context.reader, warehouseId));
  const scope = complete ? WHOLE_WAREHOUSE : await scopeOf(stock);
  const comparison = await judge(context.reader, warehouseId, scope, span);
  const counted = { warehouseId, scope, time: comparison.time };
  const record = (decided: NewEvent): Promise<void> =>
    context.execute((draft) => draft.record(decided));
  const tally = emptyTally();
  const note = (change: Change): void => addToTally(tally, change);

  const besidePulls = warehouse.adapter !== 'file';
  if (!dryRun) await record(event('IMPORT_OPENED', { ...counted, besidePulls }));
  const productCount = await (dryRun ? compareCounts : logCounts)(context, stock, comparison, note);
  const found = { productCount, warnings: stock.warnings, warningCount: stock.warningCount };
  const closing = { ...counted, ...found, startedAtMs: arrivedAtMs };
  if (!dryRun) await record(event('WAREHOUSE_INVENTORY_PULLED', closing));

  const dated = { asOf: toIsoTime(span.earliestMs), asOfAssumed: options.asOf === undefined };
  return { warehouseId, dryRun, complete, ...dated, rowCount: stock.rowCount, ...tally, ...found };
}

/** Names the rows that have a quantity, in whatever order they came. */
async function scopeOf(stock: SpooledStock): Promise<string> {
  const hash = createHash('sha256');
  for await (const { products } of stock.buckets(() => undefined)) {
    const names = [...products].flatMap(([sku, { batches }]) =>
      batches.flatMap(({ batchId, quantity }) =>
        quantity === null ? [] : JSON.stringify([sku, batchId]),
      ),
    );
    hash.update(names.sort().join(''));
  }
  return hash.digest('base64url').slice(0, 22);
}

async function judge(
  reader: Reader,
  warehouseId: string,
  scope: string,
  span: CountSpan,
): Promise<Comparison> {
  const pulled = (await reader.get(feeds, warehouseId))?.opened?.time;
  const ids = [scope, WHOLE_WAREHOUSE].map((each) => rowId(warehouseId, each));
  const [same, whole] = await reader.getMany(importedScopes, ids);
  const clockWentBackAtMs = pulled?.clockWentBackAtMs ?? 0;
  const time = { ...span, receivedAtMs: reader.nowMs(), warehouse: null, clockWentBackAtMs };
  const laterWhole = [pulled, whole].find((other) => isOlder(time, other));
  const later = scope === WHOLE_WAREHOUSE ? laterWhole : isOlder(time, same) && same;
  if (later) {
    const detail =
      `This count is from ${toIsoTime(span.latestMs)} or before, and these rows were counted ` +
      `again at ${toIsoTime(later.earliestMs)}. If it is newer than that, say so with asOf ` +
      '(--as-of).';
    throw new ProblemError({ code: 'COUNT_OUTDATED', detail });
  }
  return { warehouseId, scope, time, isImport: true, predatesWhole: laterWhole !== undefined };
}
