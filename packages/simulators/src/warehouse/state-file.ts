import fs from 'node:fs';
import { dirname } from 'node:path';
import { Books } from '../books/books.ts';
import type { BooksChange, StockEntry } from '../books/records.ts';

const MAX_APPENDED_LINES = 10_000;

/**
 * Books kept in a file: a line of JSON for the whole, then one for each change. A change is written
 * before its operation returns, so killing the process loses nothing that was acknowledged.
 */
export function openBooks(path: string, openingStock: readonly StockEntry[]): Books {
  const books = fs.existsSync(path) ? readBooks(path) : new Books(openingStock);
  fs.mkdirSync(dirname(path), { recursive: true });
  writeWhole(path, books);
  let appendedLines = 0;
  books.onChange = (change) => {
    appendedLines += 1;
    if (appendedLines % MAX_APPENDED_LINES === 0) writeWhole(path, books);
    else fs.appendFileSync(path, `${JSON.stringify(change)}\n`);
  };
  return books;
}

function readBooks(path: string): Books {
  // What follows the last line break was cut off while being written, and never acknowledged.
  const lines = fs.readFileSync(path, 'utf8').split('\n').slice(0, -1);
  try {
    if (lines.length === 0) throw new Error('It has no complete line');
    return Books.restore(lines.map((line) => JSON.parse(line) as BooksChange));
  } catch (cause) {
    const advice = 'Move it away to start again from the opening stock.';
    throw new Error(`The simulated warehouse cannot read ${path}. ${advice}`, { cause });
  }
}

function writeWhole(path: string, books: Books): void {
  const whole = { batches: books.count(), orders: books.orders(), totals: books.totals };
  fs.writeFileSync(`${path}.new`, `${JSON.stringify(whole)}\n`, { mode: 0o600, flush: true });
  fs.renameSync(`${path}.new`, path);
}
