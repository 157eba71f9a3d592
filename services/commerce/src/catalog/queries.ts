import { ProblemError, unknownProduct } from '@holdfast/contracts';
import type { CatalogEntry, ManagedProduct, Page, PageRequest } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { barcodes, products, skus, type CatalogProduct } from './products.ts';

/** By id, else SKU, else barcode. A listing is found only while it is active. */
export async function findProducts(
  reader: Reader,
  names: string[],
): Promise<(CatalogEntry | null)[]> {
  const byId = await reader.getMany(products, names);
  const found = new Map(names.map((name, index) => [name, byId[index]]));
  for (const table of [skus, barcodes]) {
    const unknown = names.filter((name) => !found.get(name));
    if (unknown.length === 0) break;
    const aliases = await reader.getMany(table, unknown);
    const known = unknown.filter((_, index) => aliases[index]);
    const ids = aliases.flatMap((alias) => alias?.productId ?? []);
    const aliased = await reader.getMany(products, ids);
    known.forEach((name, index) => found.set(name, aliased[index]));
  }
  return names.map((name) => {
    const product = found.get(name);
    return product && product.listing?.isActive !== false ? entryOf(product) : null;
  });
}

export async function listProducts(
  reader: Reader,
  { limit, cursor }: PageRequest,
): Promise<Page<CatalogEntry>> {
  const after = cursor;
  const found = await reader.list(products, {
    where: { is_listing: false },
    orderBy: 'id',
    after,
    limit: limit + 1,
  });
  const data = found.slice(0, limit).map(entryOf);
  return { data, nextCursor: found.length > limit ? (data.at(-1)?.id ?? null) : null };
}

export async function showManaged(
  reader: Reader,
  _: unknown,
  productId: string,
): Promise<ManagedProduct> {
  const product = await reader.get(products, productId);
  if (!product) throw new ProblemError(unknownProduct(productId));
  return { ...entryOf(product), stakePercentage: product.stakePercentage };
}

/** The stake is the shop's own business. */
function entryOf({ productId, stakePercentage, listing, ...shown }: CatalogProduct): CatalogEntry {
  return { id: productId, ...shown, ...(listing && { isListing: true }) };
}
