import { readPart, type Archive } from './archive.ts';

/** How a number is shown, where that changes its meaning: as a date, or padded like `0017`. */
export type NumberFormat = 'date' | { digits: number } | undefined;

/** The formats that a workbook uses without defining them, East Asian ones included. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [50, 58],
] as const;

/** The format of each cell style, by its index. */
export async function readNumberFormats(
  archive: Archive,
  part: string | undefined,
): Promise<NumberFormat[]> {
  const defined = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  if (part === undefined) return formats;
  let section = '';
  await readPart(archive, part, {
    open(tag, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (tag === 'numFmts' || tag === 'cellXfs') section = tag;
      if (tag === 'numFmt' && section === 'numFmts') defined.set(id, formatOf(formatCode));
      if (tag !== 'xf' || section !== 'cellXfs') return;
      const isDate = BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last);
      formats.push(isDate && !defined.has(id) ? 'date' : defined.get(id));
    },
    close(tag) {
      if (tag === section) section = '';
    },
  });
  return formats;
}

function formatOf(code: string): NumberFormat {
  if (/^0{2,30}$/.test(code)) return { digits: code.length };
  const placeholders = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return /[dy]|mmm/i.test(placeholders) ? 'date' : undefined;
}
