import { expect, test } from '@jest/globals';
import { readStockFile, type ReadOptions } from '../index.ts';
import { read, row, saved } from '../saved-file.fixture.ts';

const SHOPIFY = 'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,SKU';
const MAGENTO = 'source_code,sku,status,quantity\nn,A,1,5.5000\ns,A,1,3.0000\nw,A,0,10\nw,B,0,6';
const SQUARE = `Token,Item Name,SKU,Current Quantity Pier,New Quantity Pier,Current Quantity Mall
T1,Mug,A,4,,6`;

async function counts(content: string, options?: ReadOptions) {
  return (await read(content, options)).counts.map((pair) => pair.map(String).join('='));
}

test('blank is not zero, and 0017 stays 0017', async () => {
  expect(await read('\uFEFFsku,quantity\r\nA,0\r\nB,\r\n0017,9\r\n17,2\r\n')).toMatchObject({
    rows: [row('A', 0), row('B', null), row('0017', 9), row('17', 2)],
    warnings: ['Line 3 ("B") has no quantity. The batch keeps its last count.'],
  });
});

test('a page tells a missing column from a blank cell', async () => {
  const pages = [];
  for await (const page of readStockFile(saved('sku,qty,lot\nA,1,'))) pages.push(page);
  expect(pages).toEqual([
    { rows: [row('A', 1)], warnings: [], hasBatchColumn: true, hasExpiryColumn: false },
  ]);
});

test('an ambiguity on the last line is thrown before the first page', async () => {
  const lines = Array.from({ length: 3000 }, (_, index) => `S${index},1,`);
  const path = saved(['sku,qty,expiry', ...lines, 'Z,1,03/04/2027'].join('\n'));
  await expect(readStockFile(path)[Symbol.asyncIterator]().next()).rejects.toThrow(/^Line 3002 /);
});

test('a bad row is reported and blocks no other', async () => {
  const lines = ['A,1,234', ',4', '5.01235E+12,4', `${'x'.repeat(201)},4`, 'B,many', 'C,2'];
  const { rows, warnings } = await read(['sku,qty', ...lines].join('\n'));
  expect(rows).toEqual([row('A', null), row('B', null), row('C', 2)]);
  expect(warnings).toEqual(
    ['more cells', 'no SKU', 'lost digits', '200 characters', '"many"'].map((cause, index) =>
      expect.stringMatching(new RegExp(`^Line ${index + 2} .*${cause}`)),
    ),
  );
});

test('warnings past a thousand are counted', async () => {
  const { warnings } = await read(`sku,qty\nA,1\n${',1\n'.repeat(1005)}`);
  expect(warnings.slice(1000)).toEqual(['5 more warnings are not shown.']);
});

test('two quantity columns need a choice only if they differ', async () => {
  const differing = 'sku,On hand,Available\nA,5,5\nB,7,4';
  await expect(read(differing)).rejects.toThrow(/^Line 3 .*"4".*"7".*--quantity-column/);
  expect(await counts(differing, { quantityColumn: 'on hand' })).toEqual(['A=5', 'B=7']);
  expect(await counts('sku,qty,stock,count\nA,,5,5')).toEqual(['A=5']);
});

test('unknown headings are listed, and the options name them', async () => {
  const file = 'Ref,Left,Run,Until\nA,5,L1,2027-04-30';
  await expect(read(file)).rejects.toThrow(/Line 1 has "Ref", "Left".*--sku-column/);
  await expect(read(file, { skuColumn: 'Ref' })).rejects.toThrow(/--quantity-column/);
  const options = { skuColumn: 'Ref', quantityColumn: 'Left', batchColumn: 'Run' };
  expect((await read(file, { ...options, expiryColumn: 'Until' })).rows).toEqual([
    row('A', 5, { batchId: 'L1', expiresAtMs: Date.UTC(2027, 3, 30) }),
  ]);
});

test('the rows of one batch are merged at the first, with the earliest expiry', async () => {
  const file = 'sku,lot,qty,expiry\nA,1,5,2028-01-01\nA,2,1,\nA,1,3,2027-01-01';
  expect(await read(file)).toMatchObject({
    rows: [
      row('A', 8, { batchId: '1', expiresAtMs: Date.UTC(2027, 0, 1) }),
      row('A', 1, { batchId: '2' }),
    ],
    warnings: [expect.stringMatching(/^Line 4 \("A"\) repeats line 2.*--repeats/)],
  });
  expect(await counts(file, { repeats: 'lowest' })).toEqual(['A=3', 'A=1']);
});

test('Magento: a source is chosen or all are added, and status 0 is not for sale', async () => {
  await expect(read(MAGENTO)).rejects.toThrow(/^Line 3 .*"n", "s", "w".*--location/);
  await expect(read(MAGENTO, { location: 'e' })).rejects.toThrow(/no location "e"/);
  expect(await counts(MAGENTO, { location: 'N' })).toEqual(['A=5']);
  expect(await counts(MAGENTO, { location: 'all' })).toEqual(['A=8', 'B=0']);
});

test('WooCommerce: "In stock?" is no quantity and ID is no product id', async () => {
  const file = 'ID,SKU,Published,In stock?,Stock,Low stock amount\n7,A,1,1,,2\n8,B,1,1,6,2';
  expect((await read(file)).rows).toEqual([row('A', null), row('B', 6)]);
});

test('Shopify: Available counts, and the handle and options stand in for a SKU', async () => {
  const file = `${SHOPIFY},Location,Committed,Available,On hand
cap,Cap,Color,Red,Size,M,,Shop,2,8,10
mug,Mug,Title,Default Title,,,,Shop,0,3,3
pen,Pen,Color,Red,,,P,Shop,0,5,5
pen,Pen,Color,Blue,,,P,Shop,0,4,4
Total,,,,,,,,2,20,22`;
  expect(await counts(file)).toEqual(['cap:Red:M=8', 'mug=3', 'P=4']);
});

test('Shopify: a recount under On hand (new) needs a choice', async () => {
  const file = `${SHOPIFY},Location,On hand (current),On hand (new)\ncap,Cap,Color,Red,,,A,Shop,8,`;
  expect(await counts(file)).toEqual(['A=8']);
  await expect(read(`${file}6`)).rejects.toThrow(/--quantity-column/);
  expect(await counts(`${file}6`, { quantityColumn: 'On hand (new)' })).toEqual(['A=6']);
});

test("Shopify: the short export's last columns are locations", async () => {
  expect(await counts(`${SHOPIFY},COO,Dock Road\ncap,Cap,Color,Red,,,A,,8`)).toEqual(['A=8']);
  const two = `${SHOPIFY},Dock Road,Warehouse\ncap,Cap,Color,Red,,,A,not stocked,3`;
  await expect(read(two)).rejects.toThrow(/"Dock Road", "Warehouse".*--location/);
  expect(await counts(two, { location: 'Dock Road' })).toEqual(['A=0']);
  expect(await counts(two, { location: 'Warehouse' })).toEqual(['A=3']);
});

test('Amazon: only what is fulfillable counts', async () => {
  expect(await counts('\uFEFFsku\tasin\tprice\tquantity\nA\tB01\t9.99\t4')).toEqual(['A=4']);
  const header = 'sku\tafn-warehouse-quantity\tafn-fulfillable-quantity\tafn-total-quantity';
  expect(await counts(`${header}\nA\t9\t7\t12`)).toEqual(['A=7']);
});

test('Square: each location has a column', async () => {
  await expect(read(SQUARE)).rejects.toThrow(/"Pier", "Mall".*--location/);
  expect(await counts(SQUARE, { location: 'Mall' })).toEqual(['A=6']);
  expect(await counts(SQUARE, { location: 'all' })).toEqual(['A=10']);
});
