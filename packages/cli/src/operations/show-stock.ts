import { stockExplanation, type StockExplanation } from '@holdfast/contracts';
import { askGateway, findGateway } from '../gateway-client.ts';
import { printLines } from '../terminal.ts';
import { textTable } from '../text-table.ts';

export interface StockOptions {
  at?: string;
  json?: boolean;
}

const WAITS_FOR = { warehouse: 'the warehouse to take it', snapshot: 'a snapshot to include it' };

export async function showStock(product: string, { at, json }: StockOptions): Promise<void> {
  const path = `/v1/admin/stock/${encodeURIComponent(product)}`;
  const stock = await askGateway(findGateway(), path, { query: { at }, answer: stockExplanation });
  printLines(json ? JSON.stringify(stock, null, 2).split('\n') : describe(stock));
}

function describe(stock: StockExplanation): string[] {
  return [
    `${stock.name} (SKU ${stock.sku}, id ${stock.productId}) at ${timeOf(stock.at)}`,
    '',
    ...(stock.why.match(/\S.{0,94}(?=\s|$)|\S+/gsu) ?? []),
    '',
    ...textTable(warehouseRows(stock), 1),
    '',
    ...textTable(batchRows(stock), 4),
    ...section(stock.notices, ['Notice', 'Batch', 'At', 'Units'], (notice) => [
      notice.noticeId,
      batchOf(notice),
      timeOf(notice.at),
      `${notice.quantityDelta > 0 ? '+' : ''}${notice.quantityDelta}`,
    ]),
    ...section(stock.writeOffs, ['Write-off', 'Batch', 'At', 'Units'], (writeOff) => [
      writeOff.moveId,
      batchOf(writeOff),
      timeOf(writeOff.at),
      String(writeOff.quantity),
    ]),
    ...section(stock.holds, ['Held by cart', 'Until', 'Units'], (hold) => [
      hold.cartId,
      timeOf(hold.expiresAt),
      String(hold.quantity),
    ]),
    ...section(stock.orders, ['Committed to order', 'Waits for', 'Units'], (order) => [
      order.orderId,
      WAITS_FOR[order.waitsFor] + (order.short > 0 ? ` (${order.short} short)` : ''),
      String(order.quantity),
    ]),
  ];
}

function warehouseRows(stock: StockExplanation): string[][] {
  const names = ['orderable', 'unallocatable', 'stake', 'held', 'committed', 'available'] as const;
  const all = stock.warehouses.length === 1 ? [] : [{ ...stock, warehouseId: 'In all' }];
  return [
    ['Warehouse', 'Orderable', 'Unallocatable', 'Stake', 'Held', 'Committed', 'Available'],
    ...[...stock.warehouses, ...all].map((share) => [
      share.warehouseId,
      ...names.map((name) => String(share[name])),
    ]),
  ];
}

function batchRows({ batches }: StockExplanation): string[][] {
  const states = ['damaged', 'quarantined', 'reserved', 'writtenOff', 'expired'] as const;
  return [
    ['Batch', 'Snapshot', 'Expires', 'Unallocatable', 'Counted', 'Noticed', 'Available'],
    ...batches.map((batch) => [
      batchOf(batch),
      timeOf(batch.snapshotAt),
      batch.expiresAt?.slice(0, 10) ?? '-',
      states
        .filter((state) => batch[state] > 0)
        .map((state) => `${batch[state]} ${state === 'writtenOff' ? 'written off' : state}`)
        .join(', ') || '-',
      ...[batch.counted, batch.noticed, batch.available].map(String),
    ]),
  ];
}

/** Its last column is a figure. */
function section<Item>(
  { count, data }: { count: number; data: Item[] },
  heading: string[],
  rowOf: (item: Item) => string[],
): string[] {
  if (count === 0) return [];
  const rest = count > data.length ? [`and ${count - data.length} more`] : [];
  return ['', ...textTable([heading, ...data.map(rowOf)], heading.length - 1), ...rest];
}

function batchOf(batch: { warehouseId: string; batchId: string | null }): string {
  return batch.batchId === null ? batch.warehouseId : `${batch.warehouseId}/${batch.batchId}`;
}

function timeOf(isoTime: string | null): string {
  return isoTime?.replace(/\.\d+Z$/, 'Z') ?? '-';
}
