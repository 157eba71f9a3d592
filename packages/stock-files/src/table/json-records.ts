import { FILE_LIMITS } from '@holdfast/contracts';
import { JSONParser, TokenType } from '@streamparser/json';
import { mebibytes, StockFileError } from '../stock-file-error.ts';
import type { Cell, Grid, TableRow } from './grid.ts';

const MAX_LISTS = 100;

type Text = () => AsyncIterable<string>;

interface JsonRecord {
  /** The key of the list that holds it, in a file that is one object. */
  list: string | undefined;
  fields: object;
}

export function isJson(start: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(start);
}

/** A grid for each list of records. The records' keys make its header, as line 0. */
export async function jsonGrids(text: Text, start: string): Promise<Grid[]> {
  const path = start.trimStart().startsWith('[') ? '$.*' : isLines(start) ? '$' : '$.*.*';
  const lists = new Map<string | undefined, Set<string>>();
  for await (const records of recordsOf(text(), path)) {
    for (const { list, fields } of records) {
      const keys = lists.get(list) ?? new Set();
      if (lists.size < MAX_LISTS) lists.set(list, keys);
      if (Array.isArray(fields) || keys.size > FILE_LIMITS.columns) continue;
      for (const key of Object.keys(fields)) keys.add(key);
    }
  }
  return [...lists].map(([list, keys]) => ({
    sheet: list,
    rows: () => rowsOf(recordsOf(text(), path), list, [...keys]),
  }));
}

/** JSON Lines begins with a whole record, which unlike a wrapper holds no list of records. */
function isLines(start: string): boolean {
  if (/\}\s*\n\s*\{/.test(start)) return true;
  return !/:\s*\[\s*[[{\]]/.test(start) && start.trimEnd().endsWith('}');
}

async function* rowsOf(
  pages: AsyncIterable<JsonRecord[]>,
  wanted: string | undefined,
  keys: string[],
): AsyncIterable<TableRow[]> {
  let line = 0;
  if (keys.length > 0) yield [{ line, cells: keys }];
  for await (const records of pages) {
    yield records
      .filter(({ list }) => list === wanted)
      .map(({ fields }) => {
        const named = new Map<string, unknown>(Object.entries(fields));
        const values = Array.isArray(fields) ? fields : keys.map((key) => named.get(key));
        line += 1;
        return { line, cells: values.map(cellOf) };
      });
  }
}

function cellOf(value: unknown): Cell | undefined {
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'string' || typeof value === 'number') return value;
  return typeof value === 'boolean' ? String(value) : Array.isArray(value) ? '[…]' : '{…}';
}

async function* recordsOf(text: AsyncIterable<string>, path: string): AsyncIterable<JsonRecord[]> {
  const parser = new JSONParser({ paths: [path], keepStack: false, separator: '' });
  const records: JsonRecord[] = [];
  let [line, depth, sinceRecord] = [1, 0, 0];
  parser.onToken = ({ token }) => {
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) depth += 1;
    if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) depth -= 1;
  };
  parser.onValue = ({ value, key, stack }) => {
    sinceRecord = 0;
    if (typeof value !== 'object' || value === null || typeof key === 'string') return;
    records.push({ list: path === '$.*.*' ? String(stack[1]?.key) : undefined, fields: value });
  };
  for await (const chunk of text) {
    sinceRecord += chunk.length;
    for (const piece of chunk.split(/(?<=\n)/)) {
      try {
        parser.write(piece);
      } catch {
        throw new StockFileError(`Line ${line} is not valid JSON. Look for a comma or a quote.`);
      }
      if (piece.endsWith('\n')) line += 1;
    }
    if (sinceRecord > FILE_LIMITS.rowBytes) {
      const limit = mebibytes(FILE_LIMITS.rowBytes);
      throw new StockFileError(`The JSON record at line ${line} is longer than ${limit}.`);
    }
    yield records.splice(0);
  }
  if (depth !== 0) throw new StockFileError(`The JSON breaks off at line ${line}. Send it whole.`);
}
