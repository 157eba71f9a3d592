import { LIMITS, WHOLE_WAREHOUSE, type BatchCount } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import type { ReportedBatch, ReportedProduct } from '../snapshots/reported-stock.ts';
import { isGone, products, skus, type Count } from './counts.ts';
import { fitToLots } from './lots.ts';

/** The terms on which a snapshot or a file is compared with what is known. */
export interface Counting {
  scope: string;
  /** People leave columns out of files, and the ids in them may be another system's. */
  isImport: boolean;
  /** The scopes whose last count was certainly taken after this one. */
  newerScopes: ReadonlySet<string>;
  warn: (warning: string) => void;
}

/** The count to log for a known product, with only the batches that differ; null if none do. */
export function recount(
  known: Count,
  reported: ReportedProduct | undefined,
  counting: Counting,
): Count | null {
  const itemId = counting.isImport ? known.itemId : (reported?.itemId ?? known.itemId);
  const name = reported?.name ?? known.name;
  const category = reported?.category ?? known.category;
  const rows = reported?.batches ?? [];
  const isPartial = counting.scope !== WHOLE_WAREHOUSE;
  const batches = differences(known, isPartial ? fitToLots(known, rows, counting) : rows, counting);
  const isSame = itemId === known.itemId && name === known.name && category === known.category;
  return isSame && batches.length === 0 ? null : { ...known, itemId, name, category, batches };
}

/** The batches to log for a product that is new to its warehouse; null if it is to stay unknown. */
export function firstBatches(reported: ReportedProduct, counting: Counting): BatchCount[] | null {
  const { scope, isImport } = counting;
  const batches = reported.batches.flatMap(({ quantity, ...batch }) =>
    quantity === null || isOutdated(reported.sku, batch.batchId, undefined, counting)
      ? []
      : [{ ...batch, quantity, scope }],
  );
  return isImport && batches.length === 0 ? null : batches;
}

/** A product is matched by SKU across warehouses, and keeps the id first reported. */
export function firstCount(
  draft: Draft,
  warehouseId: string,
  reported: ReportedProduct,
  batches: BatchCount[],
): Count {
  const { sku, name, category } = reported;
  const itemId = reported.itemId ?? sku;
  const productId =
    draft.get(skus, sku)?.productId ??
    [itemId, sku].find((id) => !draft.get(products, id)) ??
    draft.newId();
  return { warehouseId, productId, sku, itemId, name: name ?? sku, category, batches };
}

function differences(known: Count, rows: ReportedBatch[], counting: Counting): BatchCount[] {
  const { scope, isImport, warn } = counting;
  const isComplete = scope === WHOLE_WAREHOUSE;
  const unseen = new Map(known.batches.map((batch) => [batch.batchId, batch]));
  let room = isComplete ? Infinity : LIMITS.batchesInProduct - unseen.size;
  // This count will date all that is in its scope, so a batch that it did not count must leave it.
  const uncounted = (before?: BatchCount): BatchCount[] =>
    before?.scope === scope ? [{ ...before, scope: null }] : [];

  const changed = rows.flatMap(({ batchId, quantity, ...row }) => {
    const before = unseen.get(batchId);
    unseen.delete(batchId);
    if (quantity === null || isOutdated(known.sku, batchId, before, counting)) {
      return uncounted(before);
    }
    if (!before && room-- <= 0) {
      const limit = `would have over ${LIMITS.batchesInProduct} batches`;
      warn(`${nameOf(known.sku, batchId)} is left out, since its product ${limit}.`);
      return [];
    }
    const expiresAtMs = row.expiresAtMs ?? (isImport ? (before?.expiresAtMs ?? null) : null);
    const now = { batchId, quantity, expiresAtMs, scope };
    return (before ? isSameCount(before, now) : isGone(now)) ? [] : [now];
  });
  const leftOut = [...unseen.values()].flatMap((before) =>
    isComplete && !isOutdated(known.sku, before.batchId, before, counting)
      ? [{ ...before, quantity: 0, scope }]
      : uncounted(before),
  );
  return [...changed, ...leftOut];
}

/** A batch that is unknown was counted too: as 0, by the last complete count. */
function isOutdated(
  sku: string,
  batchId: string | null,
  before: BatchCount | undefined,
  { newerScopes, warn }: Counting,
): boolean {
  if (!newerScopes.has(before?.scope ?? WHOLE_WAREHOUSE)) return false;
  warn(`${nameOf(sku, batchId)} stays as it is, since it has a later count than this one.`);
  return true;
}

function nameOf(sku: string, batchId: string | null): string {
  const product = JSON.stringify(sku);
  return batchId === null ? product : `The batch ${JSON.stringify(batchId)} of ${product}`;
}

function isSameCount(one: BatchCount, other: BatchCount): boolean {
  return (
    one.quantity === other.quantity &&
    one.expiresAtMs === other.expiresAtMs &&
    one.scope === other.scope
  );
}
