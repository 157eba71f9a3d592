import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { freshFolder, runHoldfast } from '../support/index.ts';

function file(name, lines) {
  const path = join(freshFolder(), name);
  writeFileSync(path, lines.join('\n'));
  return path;
}

/** Three orders for 10 units, with a pull between each two and no batch. */
const orders = () =>
  file('orders.csv', [
    'Order,SKU,Quantity,Date',
    ...['01', '04', '09'].map((minute) => `${minute},0017,10,2027-03-04 10:${minute}`),
  ]);

test('a backtest sets each stake beside trusting the snapshot, and draws it', async () => {
  const stock = file('R&D.csv', ['sku,quantity', '0017,20']);
  const chart = join(freshFolder(), 'stakes.svg');
  const options = ['--stock-file', stock, '--competitors', '0', '--stakes', '25,100%'];
  const { code, stdout } = await runHoldfast(['backtest', orders(), ...options, '--chart', chart]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Trust the snapshot +20 +0 +10 +1 +-$/m);
  expect(stdout).toMatch(/^Stake 100% +20 +10 +0 +0 +0\.0\nStake 25% +5 +25 +0 +0 +-$/m);
  expect(stdout).toContain('100% is the highest with nothing short');
  expect(readFileSync(chart, 'utf8')).toMatch(/^<svg .*>Stake 25%<.*R&#38;D\.csv.*<\/svg>\n$/s);
});

test('the JSON states the assumptions', async () => {
  const { stdout } = await runHoldfast(['backtest', orders(), '--json', '--restock', 'never']);
  expect(JSON.parse(stdout)).toMatchObject({
    history: { orders: 3, unitsWanted: 30 },
    assumptions: { competitors: 3, stock: { percentageOfDemand: 80 }, restockIntervalMs: null },
    stakes: [100, 75, 50, 35, 25, 15, 10].map((stakePercentage) => ({ stakePercentage })),
  });
});

test.each([
  [['--stakes', '25,101'], 'Expected a percentage from 0 to 100, received "101"'],
  [['--chart', 'orders.csv'], 'ends in .svg'],
  [['--stock-file', 'none.csv'], 'Cannot read the stock in none.csv'],
])('backtest %j says what is wrong', async (options, message) => {
  expect(await runHoldfast(['backtest', orders(), ...options])).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
