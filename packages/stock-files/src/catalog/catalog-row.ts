import { catalogRow, describeIssues, type CatalogRow } from '@holdfast/contracts';
import { quote, StockFileError } from '../stock-file-error.ts';
import type { Column } from '../table/columns.ts';
import type { Cell, TableRow } from '../table/grid.ts';
import type { Table } from '../table/read-table.ts';
import { ROUNDED_NUMBER, textOf } from '../values/cell-text.ts';
import type { Spelling } from '../values/spelling.ts';
import { unitOf, type CatalogColumns, type Measure } from './catalog-columns.ts';
import { shifted, type WrittenPrices } from './written-prices.ts';

export interface CatalogSheet {
  table: Table;
  columns: CatalogColumns;
  prices: WrittenPrices;
  spelling: Spelling;
}

/** The cells with the signs of currency and per cent taken off, which leaves numbers. */
export function bareCells(
  { columns, prices }: Pick<CatalogSheet, 'columns' | 'prices'>,
  cells: readonly (Cell | undefined)[],
): (Cell | undefined)[] {
  return cells.map((cell, index) => {
    if (typeof cell !== 'string') return cell;
    if (index === columns.price?.index) return prices.bare(textOf(cell)) ?? cell;
    return index === columns.vatRate?.index ? textOf(cell).replace(/(?<=\d)\s?%$/, '') : cell;
  });
}

/** Reads one row. A blank cell gives no field, and one that makes no sense refuses the file. */
export class CatalogRowReader {
  private readonly bare: (Cell | undefined)[];

  constructor(
    private readonly sheet: CatalogSheet,
    private readonly row: TableRow,
  ) {
    this.bare = bareCells(sheet, row.cells);
  }

  read(): CatalogRow {
    const { table, columns } = this.sheet;
    this.checkWidth();
    this.checkCurrency();
    const fields = {
      price: this.price(),
      vatRate: this.vatRate(),
      barcode: this.barcode(),
      maxPerCart: this.number(columns.maxPerCart),
      brand: this.text(columns.brand),
      productGroup: this.text(columns.productGroup),
      vendor: this.text(columns.vendor),
      imageUrl: this.text(columns.imageUrl),
      weightGrams: this.measure('weightGrams'),
      dimensions: this.dimensions(),
    };
    const { data, error } = catalogRow.safeParse({
      place: table.place(this.row.line),
      product: this.text(columns.product),
      changes: Object.fromEntries(Object.entries(fields).filter(([, is]) => is !== undefined)),
    });
    if (error) throw this.refusal(`has a bad value. ${describeIssues(error)}`);
    return data;
  }

  /** An unquoted 19,99 would otherwise be read as 19. */
  private checkWidth(): void {
    const { delimiter, width, columns } = this.sheet.table;
    const end = Math.min(width, (columns.at(-1)?.index ?? 0) + 1);
    if (!delimiter || this.row.cells.slice(end).every((cell) => textOf(cell) === '')) return;
    const advice = `Put quotes around a value that holds ${quote(delimiter)}`;
    throw this.refusal(`has more cells than there are headings. ${advice}`);
  }

  private checkCurrency(): void {
    const { columns, prices } = this.sheet;
    const written = this.text(columns.currency);
    if (written === undefined || prices.isOwn(written)) return;
    throw this.unexpected(columns.currency, `${prices.currency}, the shop's currency`);
  }

  private price(): number | undefined {
    const { columns, prices } = this.sheet;
    const major = this.number(columns.price, prices.expectation);
    if (major === undefined) return undefined;
    const minor = prices.inMinorUnits(major);
    if (!Number.isNaN(minor) && prices.bare(this.text(columns.price) ?? '') !== null) return minor;
    throw this.unexpected(columns.price, prices.expectation);
  }

  /** A spreadsheet stores 20% as 0.2, so under a heading with % that could be either. */
  private vatRate(): number | undefined {
    const column = this.sheet.columns.vatRate;
    const expected = 'a rate such as 20% or 0.2';
    const rate = this.number(column, expected);
    if (column === undefined || rate === undefined) return undefined;
    if (rate < 0 || rate > 100) throw this.unexpected(column, expected);
    if (rate === 0 || rate > 1 || this.text(column)?.endsWith('%')) return shifted(rate, -2);
    const saysPercent = column.heading.includes('%');
    if (rate === 1 && saysPercent) return shifted(rate, -2);
    if (rate < 1 && !saysPercent) return rate;
    const either = `${rate}% or ${shifted(rate, 2)}% as text, or fractions under "VAT rate"`;
    throw this.unexpected(column, either);
  }

  private barcode(): string | undefined {
    const column = this.sheet.columns.barcode;
    const barcode = this.text(column);
    if (barcode === undefined || !ROUNDED_NUMBER.test(barcode)) return barcode;
    throw this.unexpected(column, 'all its digits; format the column as text');
  }

  private dimensions(): object | undefined {
    const sides = (['lengthMm', 'widthMm', 'heightMm'] as const).map((side) => this.measure(side));
    if (sides.every((side) => side === undefined)) return undefined;
    const [lengthMm, widthMm, heightMm] = sides;
    if (!sides.includes(undefined)) return { lengthMm, widthMm, heightMm };
    throw this.refusal('has only some of length, width and height. Give all three, or none');
  }

  private measure(measure: Measure): number | undefined {
    const column = this.sheet.columns[measure];
    const size = this.number(column);
    return column && size !== undefined ? Math.round(size * unitOf(measure, column)) : undefined;
  }

  private number(column: Column | undefined, expected = 'a number'): number | undefined {
    const number = this.sheet.spelling.number(column && this.bare[column.index]);
    if (typeof number === 'symbol') throw this.unexpected(column, expected);
    return number ?? undefined;
  }

  private text(column: Column | undefined): string | undefined {
    return textOf(column && this.row.cells[column.index]) || undefined;
  }

  private unexpected(column: Column | undefined, expected: string): StockFileError {
    const found = `${quote(this.text(column) ?? '')} under ${quote(column?.heading ?? '')}`;
    return this.refusal(`has ${found}. Expected ${expected}`);
  }

  private refusal(problem: string): StockFileError {
    const { table, columns } = this.sheet;
    const product = quote(this.text(columns.product) ?? '');
    return new StockFileError(`${table.place(this.row.line)} (${product}) ${problem}.`);
  }
}
