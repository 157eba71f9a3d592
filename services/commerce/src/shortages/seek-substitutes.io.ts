import type { Page } from '@holdfast/contracts';
import type { WorkerContext } from '@holdfast/runtime';
import { everyPage, type Reader } from '@holdfast/runtime/rules';
import { priceRank, products, type CatalogProduct } from '../catalog/products.ts';
import { requestSubstitute, searches, type Search } from './substitutes.ts';

const CANDIDATES_AT_ONCE = 100;

/** Rules cannot search a table, so this brings each open search its next page of the catalog. */
export async function seekSubstitutes(context: WorkerContext): Promise<void> {
  const { reader, execute, signal } = context;
  const sought = context.watch(searches);
  while (!signal.aborted) {
    for await (const open of everyPage(reader, searches, 'id', (row) => row.shortageId)) {
      for (const search of open) {
        const page = await similarProducts(reader, search);
        await execute((draft) => requestSubstitute(draft, search, page), search.correlationId);
      }
    }
    await sought.wait(Infinity);
  }
}

/** The nearest in price come first. */
async function similarProducts(
  reader: Reader,
  { category, maxPrice, cursor }: Search,
): Promise<Page<CatalogProduct>> {
  const data = await reader.list(products, {
    where: { category, priced: maxPrice !== null },
    orderBy: 'price_rank',
    descending: true,
    after: cursor ?? priceRank({ price: (maxPrice ?? 0) + 1, productId: '' }),
    limit: CANDIDATES_AT_ONCE,
  });
  const last = data[CANDIDATES_AT_ONCE - 1];
  return { data, nextCursor: last ? priceRank(last) : null };
}
