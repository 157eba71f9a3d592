import type { ReadOptions } from '@holdfast/contracts';
import { saved } from '../saved-file.fixture.ts';
import { workbook } from '../xlsx/workbook.fixture.ts';
import { readCatalogFile } from './read-catalog-file.ts';

async function changesIn(content: string | Buffer, currency = 'USD', options?: ReadOptions) {
  const { rows } = await readCatalogFile(saved(content), currency, options);
  return rows.map(({ changes }) => changes);
}

test.each([
  ['USD', '19.99', 1999],
  ['USD', '1.1', 110],
  ['USD', '$1,299.50', 129950],
  ['USD', '19.99 usd', 1999],
  ['USD', '0', 0],
  ['EUR', '19,99', 1999],
  ['EUR', '1.299,50 €', 129950],
  ['JPY', '¥1999', 1999],
  ['JPY', '１９９９', 1999],
  ['KWD', '0.125', 125],
])('in %s, %s is %d', async (currency, written, price) => {
  expect(await changesIn(`sku;price\nA;${written}`, currency)).toStrictEqual([{ price }]);
});

test('a workbook and JSON give the same as text', async () => {
  const headings = ['SKU', 'Price', 'VAT rate'];
  const sheet = workbook({ Prices: [headings, ['A', 4.35, 0.055]] });
  const json = '[{"sku": "A", "price": 4.35, "vatRate": 0.055}]';
  for (const file of [sheet, json, `${headings.join()}\nA,4.35,5.5%`]) {
    expect(await changesIn(file)).toStrictEqual([{ price: 435, vatRate: 0.055 }]);
  }
});

test('measures take the unit of their heading, and a blank cell gives no field', async () => {
  const headings = 'sku,brand,Weight (kg),Length (cm),widthMm,Height (in),EAN';
  expect(await changesIn(`${headings}\nA,Acme,0.25,10.5,40,1,0017\nB,,,,,,`)).toStrictEqual([
    {
      barcode: '0017',
      brand: 'Acme',
      weightGrams: 250,
      dimensions: { lengthMm: 105, widthMm: 40, heightMm: 25 },
    },
    {},
  ]);
});

test('a column or row that is not read is a warning', async () => {
  const { warnings } = await readCatalogFile(saved('sku,price,weight\nA,1,2\n,3,4'), 'USD');
  expect(warnings).toStrictEqual([
    expect.stringContaining('"weight". A measure needs its unit'),
    expect.stringContaining('Line 3 names no product'),
  ]);
});

test('an option settles a price that could be read in two ways', async () => {
  const file = 'sku\tprice\nA\t1.250';
  await expect(changesIn(file, 'KWD')).rejects.toThrow('--decimal');
  expect(await changesIn(file, 'KWD', { decimal: 'point' })).toStrictEqual([{ price: 1250 }]);
});

test.each([
  ['sku,price\nA,1.50\nB,19.999', 'Line 3 ("B") has "19.999" under "price"'],
  ['sku,price\nA,-1', 'from 0 to 10000000'],
  ['sku,price\nA,10000000.01', 'from 0 to 10000000'],
  ['sku,price\nA,free', '"free"'],
  ['sku,price\nA,€5', 'an amount of USD'],
  ['sku,price\nA,5 CAD', 'an amount of USD'],
  ['sku,price,currency\nA,5,EUR', "USD, the shop's currency"],
  ['sku,Price (EUR)\nA,5', 'not in USD'],
  ['sku,Price (cents)\nA,5', 'not in USD'],
  ['sku,price\nA,19,99', 'more cells than there are headings'],
  ['sku,price,Unit price\nA,1,2', 'Keep only one'],
  ['sku,VAT %\nA,0.2', '0.2% or 20%'],
  ['sku,vat\nA,120%', 'a rate such as'],
  ['sku,image\nA,a.png', 'http://'],
  ['sku,ean\nA,4.00638E+12', 'all its digits'],
  ['sku,Length (cm)\nA,4', 'all three'],
  ['sku,quantity\nA,4', 'no column to import'],
  ['sku,price\n', 'no row'],
])('%j is refused', async (file, message) => {
  await expect(changesIn(file)).rejects.toThrow(message);
});

test('a file has at most 5,000 rows', async () => {
  await expect(changesIn(`sku,price\n${'A,1\n'.repeat(5001)}`)).rejects.toThrow('5,000 rows');
});
