import { FILE_LIMITS } from '@holdfast/contracts';
import { CsvError, parse } from 'csv-parse';
import { mebibytes, StockFileError } from '../stock-file-error.ts';
import type { Grid, TableRow } from './grid.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const DECLARED = /^"?sep=([^\r\n])"?[^\S\r\n]*[,;]*(\r|\n)/i;
const LINE_BREAK = /\r\n|\r|\n/g;

/** A grid for each delimiter that the text may have. */
export function delimitedGrids(
  text: () => AsyncIterable<string>,
  start: string,
  asked: string | undefined,
): Grid[] {
  const declared = DECLARED.exec(start)?.[1];
  const known = asked === 'tab' ? '\t' : (asked ?? declared);
  const found = DELIMITERS.filter((delimiter) => start.includes(delimiter));
  const delimiters = known === undefined && found.length > 0 ? found : [known ?? ','];
  return delimiters.map((delimiter) => ({ delimiter, rows: () => rowsOf(text(), delimiter) }));
}

async function* rowsOf(text: AsyncIterable<string>, delimiter: string): AsyncIterable<TableRow[]> {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    // Lets a quoted cell follow a space. It would also swallow the tab of a blank cell.
    ltrim: !/\s/.test(delimiter),
    max_record_size: FILE_LIMITS.rowBytes,
  });
  const rows: TableRow[] = [];
  let line = 1;
  parser.on('data', (cells: string[]) => {
    if (line > 1 || !/^sep=.?$/i.test(cells[0] ?? '')) rows.push({ line, cells });
    line += 1;
    for (const cell of cells) line += cell.match(LINE_BREAK)?.length ?? 0;
  });
  // Each error also reaches the callback of the write that caused it.
  parser.on('error', () => undefined);
  const feed = async (chunk: string | null): Promise<unknown> => {
    const error = await new Promise((resolve) =>
      chunk === null ? parser.end(resolve) : parser.write(chunk, resolve),
    );
    await new Promise(setImmediate);
    return error;
  };
  let undelimited = 0;
  for await (const chunk of withEnd(text)) {
    const error = await feed(chunk);
    // The parser's own limit does not count delimiters.
    undelimited = rows.length > 0 ? 0 : undelimited + (chunk?.length ?? 0);
    yield rows.splice(0);
    if (undelimited > FILE_LIMITS.rowBytes) throw tooLong(line);
    if (error) throw explained(error, line);
  }
}

/** Ends with null. DOS ends a file with Ctrl-Z, which is no part of its last cell. */
async function* withEnd(text: AsyncIterable<string>): AsyncIterable<string | null> {
  for await (const chunk of text) yield chunk.endsWith('\x1a') ? chunk.slice(0, -1) : chunk;
  yield null;
}

function tooLong(line: number): StockFileError {
  const limit = mebibytes(FILE_LIMITS.rowBytes);
  return new StockFileError(
    `The row at line ${line} is longer than ${limit}. Look there for a quote that is not closed.`,
  );
}

function explained(error: unknown, line: number): unknown {
  if (!(error instanceof CsvError)) return error;
  if (error.code === 'CSV_MAX_RECORD_SIZE') return tooLong(line);
  const problem =
    error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quote that is never closed' : 'a misplaced quote';
  return new StockFileError(`Line ${line} has ${problem}. Correct it, or save the file again.`);
}
