import { open, stat } from 'node:fs/promises';
import { FILE_LIMITS, type ReadOptions } from '@holdfast/contracts';
import iconv from 'iconv-lite';
import { mebibytes, StockFileError } from '../stock-file-error.ts';
import { workbookGrids } from '../xlsx/workbook.ts';
import { chooseDecoding, decodedText, type Decoding } from './decoding.ts';
import { delimitedGrids } from './delimited-text.ts';
import type { Grid } from './grid.ts';
import { isJson, jsonGrids } from './json-records.ts';

const HEAD_BYTES = 64 * 1024;
const ZIP = '504b0304';
const OTHER_FORMATS = [
  ['d0cf11e0', 'an old Excel file (.xls), or a workbook with a password'],
  ['25504446', 'a PDF'],
  ['1f8b', 'compressed with gzip'],
] as const;

/** Tells the format by the content, since uploads have no name and names mislead. */
export async function openFile(
  path: string,
  options: ReadOptions,
): Promise<{ grids: Grid[]; decoding?: Decoding }> {
  const head = await headOf(path);
  const signature = head.toString('hex', 0, 4);
  if (signature === ZIP) return { grids: await workbookGrids(path) };
  const other = OTHER_FORMATS.find(([start]) => signature.startsWith(start));
  if (other) throw otherFormat(other[1]);

  const decoding = await chooseDecoding(path, head, options.encoding);
  const start = iconv.decode(head, decoding.encoding);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(start)) throw otherFormat('a web page or XML');
  if (/^[^\n]*\0/.test(start)) throw otherFormat('not text');
  const text = (): AsyncIterable<string> => decodedText(path, decoding.encoding);
  const grids = isJson(start)
    ? await jsonGrids(text, start)
    : delimitedGrids(text, start, options.delimiter);
  return { grids, decoding };
}

function otherFormat(what: string): StockFileError {
  return new StockFileError(`The file is ${what}. Save it as CSV, or as xlsx with no password.`);
}

async function headOf(path: string): Promise<Buffer> {
  const stats = await stat(path).catch(cannotOpen(path));
  // A pipe could not be read a second time.
  if (!stats.isFile()) throw new StockFileError(`${path} is a folder or a pipe. Name a file.`);
  if (stats.size > FILE_LIMITS.bytes) {
    const sizes = `${mebibytes(stats.size)}, and the limit is ${mebibytes(FILE_LIMITS.bytes)}`;
    throw new StockFileError(`The file has ${sizes}. Split it, or drop columns.`, 'tooLarge');
  }
  const file = await open(path).catch(cannotOpen(path));
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES));
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

function cannotOpen(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') {
      throw new StockFileError(`There is no file ${path}.`);
    }
    throw error.code === 'EACCES' ? new StockFileError(`No permission to read ${path}.`) : error;
  };
}
