import type { ReadOptions } from '@holdfast/contracts';
import { findColumn } from '../table/columns.ts';
import { readTable } from '../table/read-table.ts';
import { textOf } from '../values/cell-text.ts';
import { settleSpelling } from '../values/spelling.ts';
import type { StockFilePage } from './stock-page.ts';

export async function* readStockFile(
  path: string,
  options: ReadOptions = {},
): AsyncIterable<StockFilePage> {
  const table = await readTable(path, options);
  const spelling = await settleSpelling(table, {});
  const at = (...names: string[]): number => findColumn(table.columns, names)?.index ?? -1;
  const [sku, id, name, category] = [at('sku'), at('id'), at('name'), at('category')];
  const [batch, quantity, expiry] = [at('batchId', 'lot'), at('quantity'), at('expiresAt')];
  const readable = (value: unknown): number | null => (typeof value === 'number' ? value : null);
  for await (const page of table.rows()) {
    const rows = page.map(({ cells }) => ({
      sku: textOf(cells[sku]) || null,
      itemId: textOf(cells[id]) || null,
      name: textOf(cells[name]) || null,
      category: textOf(cells[category]) || null,
      batchId: textOf(cells[batch]) || null,
      quantity: readable(spelling.number(cells[quantity])),
      expiresAtMs: readable(spelling.timeMs(cells[expiry])),
    }));
    yield { rows, warnings: [], hasBatchColumn: batch >= 0, hasExpiryColumn: expiry >= 0 };
  }
}
