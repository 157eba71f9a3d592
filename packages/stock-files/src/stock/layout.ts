import type { ReadOptions } from '@holdfast/contracts';
import { option, quote, quoteAll, StockFileError } from '../stock-file-error.ts';
import { findColumn, findColumns, nameKey, type Column } from '../table/columns.ts';
import type { Table } from '../table/read-table.ts';
import { AMAZON_FULFILLABLE, HEADINGS, SHOPIFY_HEADINGS } from './headings.ts';
import { chooseLocations } from './locations.ts';

type ColumnOption = Extract<keyof ReadOptions, `${string}Column`>;

/** What the columns of a stock file mean. */
export interface Layout {
  sku: Column | undefined;
  itemId: Column | undefined;
  name: Column | undefined;
  category: Column | undefined;
  batch: Column | undefined;
  expiry: Column | undefined;
  location: Column | undefined;
  quantities: Column[];
  /** Each quantity is a location's, and they add up. Otherwise those that are used must agree. */
  addsUp: boolean;
  /** Shopify's handle and options, which name a variant that has no SKU. */
  variant: Column[];
  /** Magento's status: 0 is not for sale. */
  status: Column | undefined;
}

export function knownHeadings(options: ReadOptions): string[] {
  const { skuColumn, quantityColumn, batchColumn, expiryColumn } = options;
  const asked = [skuColumn, quantityColumn, batchColumn, expiryColumn].flatMap((one) => one ?? []);
  return [...Object.values(HEADINGS).flat(), ...SHOPIFY_HEADINGS, AMAZON_FULFILLABLE, ...asked];
}

export function layoutOf(table: Table): Layout {
  const find = (names: readonly string[]): Column | undefined => findColumn(table.columns, names);
  const isShopify = find(['handle']) !== undefined && find(['option1 value']) !== undefined;
  // WooCommerce's ID numbers a page of the shop, and means nothing to a warehouse.
  const itemId = find(['in stock?']) && find(['published']) ? undefined : find(HEADINGS.itemId);
  const sku =
    askedColumn(table, 'skuColumn') ??
    find(HEADINGS.sku) ??
    (itemId ? undefined : find(HEADINGS.standIn));
  if (!sku && !itemId && !isShopify) throw missing(table, 'SKU column', 'skuColumn');
  const variant = ['handle', 'option1 value', 'option2 value', 'option3 value'];
  const { quantities, addsUp } = quantitiesOf(table, isShopify);
  return {
    sku,
    itemId,
    name: findColumns(table.columns, HEADINGS.name).find((column) => column !== sku),
    category: find(HEADINGS.category),
    batch: askedColumn(table, 'batchColumn') ?? find(HEADINGS.batch),
    expiry: askedColumn(table, 'expiryColumn') ?? find(HEADINGS.expiry),
    // A location with a column of its own may well be called "Warehouse".
    location: addsUp
      ? undefined
      : findColumns(table.columns, HEADINGS.location).find((one) => !quantities.includes(one)),
    quantities,
    addsUp,
    variant: isShopify ? findColumns(table.columns, variant) : [],
    status: find(['source code']) && find(['status']),
  };
}

function quantitiesOf(table: Table, isShopify: boolean): Pick<Layout, 'quantities' | 'addsUp'> {
  const { columns } = table;
  const asked = askedColumn(table, 'quantityColumn') ?? findColumn(columns, [AMAZON_FULFILLABLE]);
  if (asked) return { quantities: [asked], addsUp: false };
  // Shopify's On hand includes units that are sold. Its (new) column is where a recount is typed.
  const counted = isShopify && findColumn(columns, ['available', 'on hand (current)', 'on hand']);
  const named = counted
    ? [counted, ...findColumns(columns, ['on hand (new)'])]
    : findColumns(columns, HEADINGS.quantity);
  const square = columns.flatMap((column) => {
    const location = /^current[ _]quantity[ _](.+)/i.exec(column.heading)?.[1];
    return location === undefined ? [] : [{ location, column }];
  });
  if (named.length > 0 && square.length === 0) return { quantities: named, addsUp: false };
  const described = findColumns(columns, SHOPIFY_HEADINGS);
  const located = isShopify
    ? columns
        .filter((column) => !described.includes(column))
        .map((column) => ({ location: column.heading, column }))
    : square;
  if (located.length === 0) throw missing(table, 'quantity column', 'quantityColumn');
  return { quantities: chooseLocations(table, located), addsUp: true };
}

function askedColumn(table: Table, name: ColumnOption): Column | undefined {
  const asked = table.options[name];
  if (asked === undefined) return undefined;
  const { columns } = table;
  const exact = columns.filter(({ heading }) => heading === asked);
  const alike = columns.filter(({ heading }) => nameKey(heading) === nameKey(asked));
  const [column, twin] = exact.length > 0 ? exact : alike;
  if (twin) throw new StockFileError(`Two columns are called ${quote(asked)}. Rename one.`);
  if (column) return column;
  throw missing(table, `column ${quote(asked)}`, name);
}

function missing(table: Table, what: string, name: ColumnOption): StockFileError {
  const where = table.headerLine === 0 ? 'The records have' : `Line ${table.headerLine} has`;
  const headings = quoteAll(table.columns.map(({ heading }) => heading));
  const isUnsplit = table.columns.length === 1 && table.delimiter !== undefined;
  const advice = isUnsplit
    ? `If that is several columns, set ${option('delimiter')}.`
    : `Name one with ${option(name)}, or add a row of headings if the file has none.`;
  return new StockFileError(`The file has no ${what}. ${where} ${headings}. ${advice}`);
}
