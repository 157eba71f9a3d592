import { expect, test } from '@jest/globals';
import type { ReadOptions } from '../index.ts';
import { read } from '../saved-file.fixture.ts';

async function quantities(cells: string[], options?: ReadOptions) {
  const lines = cells.map((cell, index) => `S${index}\t${cell}`);
  const { rows } = await read(['sku\tqty', ...lines].join('\n'), options);
  return rows.map(({ quantity }) => quantity);
}

async function expiries(cells: string[], options?: ReadOptions, heading = 'expiry') {
  const lines = cells.map((cell, index) => `S${index}\t1\t${cell}`);
  const { rows } = await read([`sku\tqty\t${heading}`, ...lines].join('\n'), options);
  return rows.map(({ expiresAtMs }) => expiresAtMs && new Date(expiresAtMs).toISOString());
}

test.each([
  ['1,234.00', 1234],
  ['1.234,00', 1234],
  ['1\u202f234', 1234],
  ['1’234', 1234],
  ['1,234,567', 1234567],
  ['1,23,456', 123456],
  ['12,9', 12],
  ['0.999', 0],
  ['1.2E+03', 1200],
  ['+7', 7],
  ['12 pcs', 12],
  ['-3', 0],
  ['(3)', 0],
  ['3-', 0],
  ['', null],
  ['-', null],
  ['1,2,3', null],
  ['10-12', null],
  ['0x10', null],
  ['1e999', null],
  ['1000000001', null],
])('the quantity %j is %j', async (cell, quantity) => {
  expect(await quantities([cell])).toEqual([quantity]);
});

test('1.234 is settled by another value, however far down, or by the option', async () => {
  const filler = Array(5000).fill('1');
  expect((await quantities(['1.234', ...filler, '2,5']))[0]).toBe(1234);
  expect(await quantities(['1.234', '2.5'])).toEqual([1, 2]);
  expect(await quantities(['1.234'], { decimal: 'comma' })).toEqual([1234]);
  expect((await read('sku;qty;price\nA;1.234;9,95')).counts).toEqual([['A', 1234]]);
  await expect(quantities(['5', '1.234'])).rejects.toThrow(/^Line 3 has "1.234".*--decimal/);
  await expect(quantities(['1.234', '2,5', '2.5'])).rejects.toThrow(/--decimal/);
});

test('a delimiter speaks for thousands, with a warning, unless all have three decimals', async () => {
  const warnings = [expect.stringMatching(/read as 1234.*--decimal/)];
  const rows = [{ quantity: 1234 }, { quantity: 5 }];
  expect(await read('sku,qty\nA,"1,234"\nB,5')).toMatchObject({ rows, warnings });
  expect(await read('sku;qty\nA;1.234\nB;5')).toMatchObject({ rows, warnings });
  await expect(read('sku;qty\nA;12.000\nB;5.000')).rejects.toThrow(/--decimal/);
});

test.each([
  ...['2027-04-30', '2027/4/30', '20270430', '30/04/2027', '4/30/27', '30.04.2027', '30-Apr-27'],
  ...['April 30th, 2027', 'Friday, 30 April 2027', '30 avril 2027', '2027年4月30日', '46507'],
  ...['4/30/2027 12:00:00 AM', '2027-04-30T02:00:00+02:00', '1809043200000', '1809043200'],
])('%s is the last of April', async (cell) => {
  expect(await expiries([cell])).toEqual(['2027-04-30T00:00:00.000Z']);
});

test('03/04/2027 is settled by another date, the heading or the option', async () => {
  const [april, march] = ['2027-04-03T00:00:00.000Z', '2027-03-04T00:00:00.000Z'];
  expect((await expiries(['03/04/2027', '13/04/2027']))[0]).toBe(april);
  expect((await expiries(['03/04/2027', '04/13/2027']))[0]).toBe(march);
  expect(await expiries(['03/04/2027'], {}, 'Expiry (DD/MM/YYYY)')).toEqual([april]);
  expect(await expiries(['03/04/2027'], { dateOrder: 'mdy' })).toEqual([march]);
  expect(await expiries(['03.04.2027'])).toEqual([april]);
  expect(await expiries(['27-04-03'], { dateOrder: 'ymd' })).toEqual([april]);
});

test.each([[['03/04/2027']], [['03/04/2027', '13/04/2027', '04/13/2027']], [['27-04-03']]])(
  'the dates %j are ambiguous',
  async (cells) => {
    await expect(expiries(cells)).rejects.toMatchObject({
      kind: 'ambiguous',
      message: expect.stringMatching(new RegExp(`^Line 2 .*"${cells[0]}".*--date-order`)),
    });
  },
);

test('a month counts from its first day, and "n/a" is no date', async () => {
  const first = '2027-04-01T00:00:00.000Z';
  expect(await expiries(['04/2027', 'Apr 2027', 'n/a'])).toEqual([first, first, null]);
});

test('a date that cannot be read keeps the last count, so that nothing expired is sold', async () => {
  const { counts, warnings } = await read('sku,qty,expiry\nA,5,2027-02-30');
  expect(counts).toEqual([['A', null]]);
  expect(warnings).toEqual([expect.stringMatching(/^Line 2 \("A"\) expires at "2027-02-30"/)]);
});
