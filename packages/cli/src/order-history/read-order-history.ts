import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf } from '../lifetime.ts';
import type { OrderHistory } from './order-history.ts';
import { orderRows, type HistoryOptions } from './order-rows.ts';
import { Tally } from './tally.ts';

/** Hidden files and a spreadsheet's lock files start with a dot or a tilde. */
const ORDER_FILE = /^[^.~].*\.(csv|tsv|txt|xlsx|json)$/i;

/** Reads files, and the files in folders, as one history. A row is one line of an order. */
export async function readOrderHistory(
  paths: readonly string[],
  options: HistoryOptions = {},
): Promise<OrderHistory> {
  const tally = new Tally();
  for (const path of paths) {
    for (const file of await naming(path, filesAt(path))) {
      await naming(file, readFileInto(tally, file, options));
    }
  }
  const { orders, rows, warnings } = tally.history;
  if (orders.length > 0) return tally.history;
  const [example = 'An order needs a row with a quantity above 0.'] = warnings;
  throw new Error(`There is no order in the ${rows} rows of ${paths.join(', ')}. ${example}`);
}

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const names = (await readdir(path)).filter((name) => ORDER_FILE.test(name)).sort();
  if (names.length === 0) throw new Error('The folder has no csv, tsv, txt, xlsx or json file.');
  return names.map((name) => join(path, name));
}

async function readFileInto(tally: Tally, path: string, options: HistoryOptions): Promise<void> {
  const name = basename(path);
  for await (const page of orderRows(path, options, (text) => tally.warn(`${name}: ${text}`))) {
    for (const row of page) tally.add(row, name);
  }
  tally.closeFile();
}

async function naming<Value>(path: string, reading: Promise<Value>): Promise<Value> {
  try {
    return await reading;
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
    const reason = isMissing ? 'There is no such file.' : messageOf(cause);
    throw new Error(`Cannot read the orders in ${path}: ${reason}`, { cause });
  }
}
