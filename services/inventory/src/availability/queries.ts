import { ProblemError, searchable, toIsoTime, unknownProduct } from '@holdfast/contracts';
import type { Alternative, ProductAvailability, StockBreakdown } from '@holdfast/contracts';
import type { Input, Page, StockSummary, StockTotals } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { shelvesOf, total, type Shelf, type Shelves } from '../stock/shelves.ts';
import { stock, type ProductStock } from '../stock/stock.ts';
import { THE_WAREHOUSES, warehouses } from '../warehouses/warehouses.ts';

const BEST_SELLERS = 2;
const MAX_ALTERNATIVES = 3;

export async function getAvailability(
  reader: Reader,
  productIds: string[],
  lowStockThreshold: number,
): Promise<(ProductAvailability | null)[]> {
  const [states, shelvesNow] = [await reader.getMany(stock, productIds), await shelvesBy(reader)];
  return states.map((state) => {
    if (!state) return null;
    const { available, shelves } = shelvesNow(state);
    return {
      productId: state.product.productId,
      available,
      lowStock: available > 0 && available <= lowStockThreshold,
      batches: shelves.map((shelf) => ({ ...labelOf(shelf), available: shelf.available })),
    };
  });
}

export async function getStock(reader: Reader, productId: string): Promise<StockBreakdown> {
  const state = await reader.get(stock, productId);
  if (!state) throw new ProblemError(unknownProduct(productId));
  return breakdownOf(state, (await shelvesBy(reader))(state));
}

export async function listStock(
  reader: Reader,
  { search = '', soldOut, limit, cursor }: Input<'LIST_STOCK'>,
): Promise<Page<StockSummary>> {
  const found = await reader.list(stock, {
    where: { is_listing: false, ...(soldOut !== undefined && { sold_out: soldOut }) },
    containing: { search_text: searchable(search) },
    orderBy: 'id',
    after: cursor,
    limit: limit + 1,
  });
  const shelvesNow = await shelvesBy(reader);
  const data = found.slice(0, limit).map((state) => summaryOf(state, shelvesNow(state)));
  return { data, nextCursor: found.length > limit ? (data.at(-1)?.productId ?? null) : null };
}

export function totalsOf({ available, shares }: Shelves): StockTotals {
  return {
    orderable: total(shares, 'orderable'),
    unallocatable: total(shares, 'unallocatable'),
    stake: total(shares, 'stake'),
    held: total(shares, 'held'),
    committed: total(shares, 'committed'),
    available,
  };
}

function summaryOf({ product }: ProductStock, all: Shelves): StockSummary {
  return { productId: product.productId, sku: product.sku, name: product.name, ...totalsOf(all) };
}

export function breakdownOf(state: ProductStock, all: Shelves): StockBreakdown {
  const { shares, shelves } = all;
  return {
    ...summaryOf(state, all),
    warehouses: shares,
    batches: shelves.map((shelf) => {
      const { batch, sellable, free, ...quantities } = shelf;
      const { counted, noticed, damaged, quarantined, reserved, writtenOff } = batch;
      const parts = { counted, noticed, damaged, quarantined, reserved, writtenOff };
      return { ...labelOf(shelf), ...quantities, ...parts };
    }),
  };
}

/** What is in stock in the same category: its best sellers, then its slowest mover. */
export async function findAlternatives(
  reader: Reader,
  productId: string,
  slowMoverDiscountPercentage: number | null,
): Promise<Alternative[]> {
  const category = (await reader.get(stock, productId))?.product.category ?? null;
  if (category === null) return [];
  const query = { where: { category_in_stock: category }, orderBy: 'sold' };
  const limit = MAX_ALTERNATIVES + 1;
  const [best, slowest, shelvesNow] = await Promise.all([
    reader.list(stock, { ...query, descending: true, limit }),
    reader.list(stock, { ...query, limit }),
    shelvesBy(reader),
  ]);
  const offers = new Map<string, Alternative>();
  const offer = (states: ProductStock[], kind: Alternative['kind'], upTo: number): void => {
    for (const state of states) {
      const [{ product }, { available }] = [state, shelvesNow(state)];
      const isOther = product.productId !== productId && !offers.has(product.productId);
      if (!isOther || available === 0 || offers.size >= upTo) continue;
      const discountPercentage = kind === 'slowMover' ? slowMoverDiscountPercentage : null;
      offers.set(product.productId, { ...product, available, kind, discountPercentage });
    }
  };
  offer(best, 'bestSeller', BEST_SELLERS);
  offer(slowest, 'slowMover', MAX_ALTERNATIVES);
  return [...offers.values()];
}

async function shelvesBy(reader: Reader): Promise<(state: ProductStock) => Shelves> {
  const terms = await reader.get(warehouses, THE_WAREHOUSES);
  const nowMs = reader.nowMs();
  return (state) => shelvesOf(state, terms ?? { all: [] }, nowMs);
}

function labelOf({ batch }: Shelf): Omit<ProductAvailability['batches'][number], 'available'> {
  const { warehouseId, batchId, expiresAtMs } = batch;
  return { warehouseId, batchId, expiresAt: toIsoTime(expiresAtMs) };
}
