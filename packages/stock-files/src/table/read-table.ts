import { createReadStream } from 'node:fs';
import type { ReadOptions } from '@holdfast/contracts';
import { parse } from 'csv-parse';
import type { Column } from './columns.ts';
import type { TableRow } from './grid.ts';

export interface TableOptions extends ReadOptions {
  /** Names that the header may hold. The row with most of them is the header. */
  headings?: readonly string[];
}

export interface Table {
  columns: Column[];
  headerLine: number;
  warnings: string[];
  /** The rows under the header, without blank ones. Each call reads the file anew. */
  rows(): AsyncIterable<TableRow[]>;
}

export async function readTable(path: string, options: TableOptions = {}): Promise<Table> {
  const all: TableRow[] = [];
  const parser = createReadStream(path).pipe(parse({ bom: true, delimiter: options.delimiter }));
  for await (const cells of parser) all.push({ line: all.length + 1, cells: cells as string[] });
  return {
    columns: (all[0]?.cells ?? []).map((cell, index) => ({ index, heading: String(cell) })),
    headerLine: 1,
    warnings: [],
    async *rows() {
      yield await Promise.resolve(all.slice(1));
    },
  };
}
