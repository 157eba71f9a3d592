import { expect, test } from '@jest/globals';
import { read, row } from '../saved-file.fixture.ts';
import { dateCell, paddedCell, workbook } from './workbook.fixture.ts';

const stock = (quantity: number) => [
  ['SKU', 'Qty'],
  ['A', quantity],
];

/** The place in the zip's directory where the sheet's entry has a field. */
const directoryField = (zip: Buffer, offset: number) =>
  zip.lastIndexOf('xl/sheet1.xml') - 46 + offset;

test('cells are read as the spreadsheet shows them', async () => {
  const inline = { xml: ' t="inlineStr"><is><r><t>T</t></r><r><t>EA</t></r></is>' };
  const { rows, warnings } = await read(
    workbook({
      Notes: [['Counted on Monday']],
      Stock: [
        ['Stock report'],
        [],
        ['SKU', 'Name', 'Qty', 'Expiry'],
        [paddedCell(17), 'Salt & pepper', 9, dateCell(46507)],
        [inline, null, { xml: '><f>0.3/0.1</f><v>2.9999999999999996</v>' }, '30/04/2027'],
        [5012345678900, null, { xml: ' t="e"><v>#N/A</v>' }],
        [dateCell(46082), null, 4],
      ],
    }),
  );
  const expiresAtMs = Date.UTC(2027, 3, 30);
  expect(rows).toEqual([
    row('0017', 9, { name: 'Salt & pepper', expiresAtMs }),
    row('TEA', 3, { expiresAtMs }),
    row('5012345678900', null),
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/^Line 6 .*"#N\/A"/),
    expect.stringMatching(/^Line 7 .*has become a date/),
  ]);
});

test('a workbook that counts days from 1904 gives the same dates', async () => {
  const sheet = [
    ['sku', 'qty', 'expiry'],
    ['A', 1, dateCell(45045)],
  ];
  const { rows } = await read(workbook({ sheet }, { date1904: 1 }));
  expect(rows[0].expiresAtMs).toBe(Date.UTC(2027, 3, 30));
});

test('two sheets of stock need a choice, unless one is hidden', async () => {
  const sheets = { May: stock(1), June: stock(2) };
  await expect(read(workbook(sheets))).rejects.toThrow(/"May", "June".*--sheet/);
  await expect(read(workbook(sheets), { sheet: 'July' })).rejects.toThrow(/no sheet "July"/);
  expect((await read(workbook(sheets), { sheet: 'june' })).counts).toEqual([['A', 2]]);
  expect((await read(workbook(sheets), { sheet: '1' })).counts).toEqual([['A', 1]]);
  expect((await read(workbook(sheets, { hidden: 'May' }))).counts).toEqual([['A', 2]]);
});

test('a letter that falls between two pieces of a large workbook stays whole', async () => {
  const skus = Array.from({ length: 3000 }, (_, index) => `茶葉ティー${index}`);
  const { rows } = await read(workbook({ s: [['sku', 'qty'], ...skus.map((sku) => [sku, 1])] }));
  expect(rows.map(({ sku }) => sku)).toEqual(skus);
});

test('a workbook that would unzip past the limit is refused unread', async () => {
  const zip = workbook({ stock: stock(1) });
  zip.writeUInt32LE(600 * 1024 * 1024, directoryField(zip, 24));
  await expect(read(zip)).rejects.toMatchObject({
    kind: 'tooLarge',
    message: expect.stringContaining('512 MiB'),
  });
});

test.each([
  ['is cut short', (zip: Buffer) => zip.subarray(0, -40)],
  [
    'understates a size',
    (zip: Buffer) => zip.fill(1, directoryField(zip, 24), directoryField(zip, 25)),
  ],
  [
    'fails its checksum',
    (zip: Buffer) => zip.fill(0, directoryField(zip, 16), directoryField(zip, 20)),
  ],
])('a workbook that %s is refused as damaged', async (_, damage) => {
  await expect(read(damage(workbook({ stock: stock(1) })))).rejects.toThrow(/damaged/);
});
