import type { CatalogEntry, Page, PageRequest, ProductIdentity } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { products, skus } from './products.ts';

export async function findProducts(
  reader: Reader,
  idsOrSkus: string[],
): Promise<(CatalogEntry | null)[]> {
  const byId = await reader.getMany(products, idsOrSkus);
  const others = idsOrSkus.filter((_, index) => !byId[index]);
  const aliased = (await reader.getMany(skus, others)).flatMap((sku) => sku?.productId ?? []);
  const bySku = new Map((await reader.getMany(products, aliased)).map((each) => [each?.sku, each]));
  return idsOrSkus.map((idOrSku, index) => {
    const product = byId[index] ?? bySku.get(idOrSku);
    return product ? entryOf(product) : null;
  });
}

export async function listProducts(
  reader: Reader,
  { limit, cursor }: PageRequest,
): Promise<Page<CatalogEntry>> {
  const after = cursor;
  const found = await reader.list(products, { orderBy: 'id', after, limit: limit + 1 });
  const data = found.slice(0, limit).map(entryOf);
  return { data, nextCursor: found.length > limit ? (data.at(-1)?.id ?? null) : null };
}

function entryOf({ productId, sku, name, category }: ProductIdentity): CatalogEntry {
  return { id: productId, sku, name, category };
}
