import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { StockRow } from '@holdfast/contracts';
import { afterAll } from '@jest/globals';
import { readStockFile, type ReadOptions } from './index.ts';

const folder = mkdtempSync(join(tmpdir(), 'stock-files-'));
afterAll(() => rmSync(folder, { recursive: true }));
let count = 0;

/** Saved without an extension, as an upload is. */
export function saved(content: string | Uint8Array) {
  const path = join(folder, String((count += 1)));
  writeFileSync(path, content);
  return path;
}

export async function read(content: string | Uint8Array, options: ReadOptions = {}) {
  const rows: StockRow[] = [];
  const warnings: string[] = [];
  for await (const page of readStockFile(saved(content), options)) {
    rows.push(...page.rows);
    warnings.push(...page.warnings);
  }
  return { rows, warnings, counts: rows.map(({ sku, quantity }) => [sku, quantity]) };
}

export function row(sku: string, quantity: number | null, rest: Partial<StockRow> = {}): StockRow {
  const blank = { itemId: null, name: null, category: null, batchId: null, expiresAtMs: null };
  return { sku, quantity, ...blank, ...rest };
}
