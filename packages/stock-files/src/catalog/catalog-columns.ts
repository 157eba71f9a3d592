import { option, quote, quoteAll, StockFileError } from '../stock-file-error.ts';
import { HEADINGS } from '../stock/headings.ts';
import { findColumn, findColumns, nameKey, type Column } from '../table/columns.ts';
import type { Table } from '../table/read-table.ts';

const names = (list: string): string[] => list.split(/\s*,\s*/);

const PRODUCT = [...HEADINGS.sku, ...HEADINGS.itemId];

const FIELDS = {
  price: names(`price, unit price, variant price, regular price, retail price, selling price,
    preis, verkaufspreis, prix, precio, prezzo, prijs`),
  currency: names('currency, currency code, währung, devise, moneda'),
  vatRate: names('vat rate, vat, tax rate, mwst, tva, iva, btw'),
  barcode: names('barcode, variant barcode, ean, upc, gtin'),
  maxPerCart: names('max per cart'),
  brand: names('brand, brands, marke, marque, marca'),
  productGroup: names('product group, group, warengruppe'),
  vendor: names('vendor, supplier, lieferant, fournisseur'),
  imageUrl: names('image url, image, image src, image link'),
};
export type Field = keyof typeof FIELDS;

const GRAMS_IN = { g: 1, grams: 1, kg: 1000, lb: 453.59237, lbs: 453.59237, oz: 28.349523125 };
const MM_IN = { mm: 1, cm: 10, m: 1000, in: 25.4 };

/** A measure is read only under a heading that names its unit, as `Weight (kg)` does. */
const MEASURES = {
  weightGrams: new Map([...withUnits('weight', GRAMS_IN), ['variantgrams', 1]]),
  lengthMm: new Map(withUnits('length', MM_IN)),
  widthMm: new Map(withUnits('width', MM_IN)),
  heightMm: new Map(withUnits('height', MM_IN)),
};
export type Measure = keyof typeof MEASURES;

export const CATALOG_HEADINGS = [
  ...PRODUCT,
  ...Object.values(FIELDS).flat(),
  ...Object.values(MEASURES).flatMap((units) => [...units.keys()]),
];

export type CatalogColumns = { product: Column } & Partial<Record<Field | Measure, Column>>;

export function catalogColumns(table: Table): CatalogColumns {
  const product = productColumn(table);
  const others = table.columns.filter((column) => column !== product);
  const candidates = [
    ...Object.entries(FIELDS).map(([field, known]) => [field, findColumns(others, known)] as const),
    ...Object.entries(MEASURES).map(
      ([field, units]) =>
        [field, others.filter(({ heading }) => units.has(nameKey(heading)))] as const,
    ),
  ].filter(([, found]) => found.length > 0);
  if (candidates.length === 0) {
    const advice = 'Add one such as Price, VAT rate, Brand or Weight (g).';
    throw new StockFileError(`The file has no column to import. ${headingsOf(table)} ${advice}`);
  }
  for (const [field, found] of candidates) {
    if (found.length === 1) continue;
    const rivals = quoteAll(found.map(({ heading }) => heading));
    throw new StockFileError(`The columns ${rivals} could each be the ${field}. Keep only one.`);
  }
  return { product, ...Object.fromEntries(candidates.map(([field, [only]]) => [field, only])) };
}

/** The grams or millimetres in the unit that a column's heading names. */
export function unitOf(measure: Measure, { heading }: Column): number {
  return MEASURES[measure].get(nameKey(heading)) ?? NaN;
}

function withUnits(name: string, units: Record<string, number>): [string, number][] {
  return Object.entries(units).map(([unit, size]) => [name + unit, size]);
}

function productColumn(table: Table): Column {
  const { skuColumn } = table.options;
  const known = skuColumn === undefined ? [...PRODUCT, ...HEADINGS.standIn] : [skuColumn];
  const column = findColumn(table.columns, known);
  if (column) return column;
  const what = skuColumn === undefined ? 'SKU column' : `column ${quote(skuColumn)}`;
  const advice = `Name one with ${option('skuColumn')}, or add a row of headings.`;
  throw new StockFileError(`The file has no ${what}. ${headingsOf(table)} ${advice}`);
}

function headingsOf({ columns }: Table): string {
  return `Its headings are ${quoteAll(columns.map(({ heading }) => heading))}.`;
}
