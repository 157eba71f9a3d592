import { truncateSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { readTable } from '../index.ts';
import { read, row, saved } from '../saved-file.fixture.ts';

const CLEAN = 'sku,name,quantity\n0017,Crème,9\nB,,0\n';
const RECORDS = [
  { sku: '0017', name: 'Crème', quantity: 9 },
  { quantity: '0', sku: 'B' },
];

test.each<[string, string | Buffer]>([
  ['plain', CLEAN],
  ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['with CR', CLEAN.replaceAll('\n', '\r')],
  ['with Ctrl-Z', `${CLEAN}\x1a`],
  ['in UTF-16 with tabs', iconv.encode(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf-16le')],
  ['in UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
  ['in Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['with NULs for padding', CLEAN.replace('0017', '0017\0\0')],
  ['with semicolons', CLEAN.replaceAll(',', ';')],
  ['with a sep= line', `sep=~\n${CLEAN.replaceAll(',', '~')}`],
  ['with titles', `Stock, by item, May\n\nShop;Main\n${CLEAN}`],
  ['with blank rows and a total', `${CLEAN.replace('\nB', '\n\n,,\nB')}Total,,9\n`],
  ['with its header repeated', CLEAN.replace('\nB', '\nsku,name,quantity\nB')],
  ['with padding', ' SKU , Name ,QTY (pcs)\n0017\u00a0, "Crème", 9 \n B,,0'],
  ["with Excel's ways to keep zeros", 'sku,name,quantity\n="0017",Crème,9\nB,,0'],
  ['as a JSON list', JSON.stringify(RECORDS)],
  ['as a JSON object', JSON.stringify({ meta: { page: 1 }, tags: ['a'], items: RECORDS }, null, 2)],
  ['as JSON Lines', RECORDS.map((record) => JSON.stringify(record)).join('\n')],
  ['as JSON rows', '[["sku","name","quantity"],["0017","Crème",9],["B",null,0]]'],
])('a file saved %s gives the same rows', async (_, content) => {
  expect((await read(content)).rows).toEqual([row('0017', 9, { name: 'Crème' }), row('B', 0)]);
});

test('a guessed code page is told, and the option overrules it', async () => {
  const polish = iconv.encode('sku,name,qty\nA,Masło,1\n', 'windows-1250');
  expect((await read(polish)).warnings).toEqual([expect.stringMatching(/^Line 2 .*--encoding/)]);
  expect(await read(polish, { encoding: 'windows-1250' })).toMatchObject({
    rows: [{ name: 'Masło' }],
    warnings: [],
  });
});

test('another script is recognised in names, but not trusted in a SKU', async () => {
  const name = 'Чай черный листовой крупный';
  const russian = (sku: string) => iconv.encode(`sku,name,qty\n${sku},${name},1`, 'windows-1251');
  expect((await read(russian('A'))).rows).toEqual([row('A', 1, { name })]);
  await expect(read(russian('Чай-1'))).rejects.toThrow(/^Line 2 .*--encoding/);
});

test('Western words full of accents stay Western', async () => {
  const file = iconv.encode('sku,qty\nDéçà-Tämî,1', 'windows-1252');
  expect((await read(file)).counts).toEqual([['Déçà-Tämî', 1]]);
});

test('a stray byte spoils only its own cell', async () => {
  const bytes = Buffer.from('sku,name,qty\nÉ1,Crème ?,1\nB?,Thé,2');
  const { rows, warnings } = await read(bytes.map((byte) => (byte === 0x3f ? 0xeb : byte)));
  expect(rows).toEqual([row('É1', 1, { name: 'Crème \uFFFD' })]);
  expect(warnings).toEqual([
    expect.stringMatching(/^Line 2 is not valid UTF-8/),
    expect.stringMatching(/^Line 3 .*is left out/),
  ]);
});

test('lines are counted through quoted line breaks and blank rows', async () => {
  const table = await readTable(saved('Orders\na;b\n"x\r\ny";1\n\nz;2\n'));
  const rows = [];
  for await (const page of table.rows()) rows.push(...page);
  expect(rows).toEqual([
    { line: 3, cells: ['x\r\ny', '1'] },
    { line: 6, cells: ['z', '2'] },
  ]);
});

test.each<[string, string | Buffer, RegExp]>([
  ['an empty file', '\n', /no rows/],
  ['an open quote', 'sku,qty\nA,1\n"B,2\nC,3\n', /^Line 3 has a quote that is never closed/],
  ['an endless row', `sku,qty\nA${','.repeat(1_200_000)}`, /line 2 is longer than 1 MiB/],
  ['bad JSON', '[\n{"sku":"A","qty":1},\n{sku:2}]', /^Line 3 is not valid JSON/],
  ['half a JSON file', '[{"sku":"A","qty":1},', /breaks off/],
  ['an old Excel file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls.*Save it as CSV/],
  ['a login page', '<!DOCTYPE html><html>', /web page/],
  ['an unknown delimiter', 'sku~qty\nA~1', /--delimiter/],
])('%s is refused with its cause', async (_, content, message) => {
  await expect(read(content)).rejects.toMatchObject({
    name: 'StockFileError',
    message: expect.stringMatching(message),
  });
});

test('a file past 100 MiB is refused by its size', async () => {
  const path = saved(CLEAN);
  truncateSync(path, 100 * 1024 * 1024 + 1);
  await expect(readTable(path)).rejects.toMatchObject({ kind: 'tooLarge' });
});

test('a file that is not there is named', async () => {
  await expect(readTable('missing.csv')).rejects.toThrow('There is no file missing.csv.');
});
