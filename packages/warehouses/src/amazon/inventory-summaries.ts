import type { AmazonWarehouseSettings } from '@holdfast/contracts';
import { z } from 'zod';
import type { SnapshotPage } from '../adapter.ts';
import { followCursors } from '../requests/pages.ts';
import { fieldsOf } from '../rows/cells.ts';
import { readStockRows } from '../rows/stock-rows.ts';
import { answeredSecondMs, endOfSecond, SECOND_MS } from './amazon-clock.ts';
import { nextToken } from './next-token.ts';
import type { SellingPartnerApi } from './selling-partner-api.ts';

const summariesBody = z.object({
  payload: z.object({ inventorySummaries: z.array(z.unknown()) }),
  pagination: z.object({ nextToken }).nullish(),
});

/**
 * Amazon does not say when it counted: `lastUpdatedTime` is a product's last change, and may be
 * blank. So a count is of some moment between `countLag` before the request and the answer. The
 * pages of rows carry the start of that span, and a closing page without rows carries its end.
 */
export async function* pullSummaries(
  api: SellingPartnerApi,
  settings: AmazonWarehouseSettings,
  nowMs: () => number,
): AsyncGenerator<SnapshotPage> {
  let last: SnapshotPage | undefined;
  for await (last of pagesOfRows(api, settings, nowMs)) yield last;
  if (last) yield { ...last, rows: [], warnings: [], asOfMs: last.fetchedMs };
}

function pagesOfRows(
  api: SellingPartnerApi,
  { marketplaceId, countLag }: AmazonWarehouseSettings,
  nowMs: () => number,
): AsyncIterable<SnapshotPage> {
  let rowsBefore = 0;
  return followCursors('inventory', (cursor) => {
    const query = {
      details: 'true',
      granularityType: 'Marketplace',
      granularityId: marketplaceId,
      marketplaceIds: marketplaceId,
      nextToken: cursor,
    };
    const path = '/fba/inventory/v1/summaries';
    return api.call({ operation: 'summaries', method: 'GET', path, query }, async (answer) => {
      const { payload, pagination } = await answer.json(summariesBody);
      const summaries = payload.inventorySummaries;
      const [{ requestedAtMs }, receivedAtMs] = [answer, nowMs()];
      const answeredMs = answeredSecondMs(answer);
      // Whole seconds, or a slightly slower answer would look older than the one before it.
      const tookMs = Math.ceil(Math.max(1, receivedAtMs - requestedAtMs) / SECOND_MS) * SECOND_MS;
      const page = {
        asOfMs: answeredMs - tookMs - countLag,
        fetchedMs: endOfSecond(answeredMs),
        requestedAtMs,
        receivedAtMs,
        ...readStockRows(summaries.map(toRow), rowsBefore),
      };
      rowsBefore += summaries.length;
      return { page, rowCount: summaries.length, nextCursor: pagination?.nextToken ?? null };
    });
  });
}

/** `totalQuantity` would count units that are inbound, reserved or damaged. */
function toRow(summary: unknown): object {
  const { sellerSku, productName, inventoryDetails } = fieldsOf(summary);
  const quantity = fieldsOf(inventoryDetails).fulfillableQuantity;
  return { sku: sellerSku, name: productName, quantity };
}
