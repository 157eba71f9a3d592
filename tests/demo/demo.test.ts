import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { eventually, freshFolder, runHoldfast, spawnHoldfast } from '../support/index.ts';

/** The demo's own temporary folder. Its servers may run as another user, who must get through. */
function temporaryFolder() {
  const TMPDIR = freshFolder();
  fs.chmodSync(TMPDIR, 0o755);
  const stacksLeft = () => fs.readdirSync(TMPDIR).filter((name) => name.includes('demo'));
  return { variables: { TMPDIR }, stacksLeft };
}

function orderFile(rows) {
  const path = join(freshFolder(), 'orders.csv');
  fs.writeFileSync(path, ['InvoiceNo,StockCode,Description,Quantity', ...rows].join('\r\n'));
  return path;
}

/** Each of 40 invoices wants 5 each of four products: 200 of each, against 60, 100, 140 and 260. */
const DAY = Array.from({ length: 40 }, (_, invoice) =>
  ['85123A', '85123a', '0017', 'BANK CHARGES'].map((code) => `${invoice},${code},"MUG, RED",5`),
).flat();

test("the two shoppers' story shows the table of the stock rules", async () => {
  const { variables, stacksLeft } = temporaryFolder();
  const { code, stdout, stderr } = await runHoldfast(['demo'], variables);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout.match(/^\d\. .*/gm).map((row) => row.split(/ {2,}/).slice(1).join(' '))).toEqual([
    '100 25 0 0 25',
    '100 25 15 0 10',
    '100 25 15 0 10',
    '100 25 25 0 0',
    '100 25 0 25 0',
    '100 25 0 25 0',
    '75 18 0 0 18',
  ]);
  expect(stdout).toContain('Refused, with 10 on offer.');
  expect(stacksLeft()).toEqual([]);
});

test('a day of orders sells all that is stocked and wanted, and no more', async () => {
  const path = orderFile([...DAY, 'C41,0017,,-5', '42,0017,damaged,-1', '43,0017,,several']);
  const { code, stdout } = await runHoldfast([
    'demo',
    '--orders',
    path,
    '--shoppers',
    '8',
    '--json',
  ]);
  expect(JSON.parse(stdout)).toMatchObject({
    orders: 40,
    rowsLeftOut: { cancellations: 1, writeOffs: 1, unreadable: 1 },
    unitsStocked: 560,
    unitsSold: 500,
    unitsRefused: 300,
    unitsOversold: 0,
    ordersLost: 0,
    ordersDoubled: 0,
    requestsThrottled: 0,
    productsDiffering: 0,
    failures: [],
  });
  expect(code).toBe(0);
});

test('Ctrl-C leaves no stack behind', async () => {
  const { variables, stacksLeft } = temporaryFolder();
  const demo = await spawnHoldfast(['demo'], variables);
  await eventually(() => stacksLeft().length > 0);
  demo.child.kill('SIGINT');
  expect([await demo.ended, demo.stderr, stacksLeft()]).toEqual([130, '', []]);
});

test('a file that is not CSV gets one clear message', async () => {
  const path = orderFile(['1,A,"never closed,5']);
  expect(await runHoldfast(['demo', '--orders', path])).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(
      /^holdfast: Cannot read the orders in .*Line 2 .* never closed.*\n$/,
    ),
  });
});
