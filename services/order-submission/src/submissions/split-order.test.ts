import { event, settingsSchema } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { expect, test } from '@jest/globals';
import { batch, START } from '../order-submission.fixture.ts';
import { createService } from '../service.ts';
import { splitOrder } from './split-order.ts';
import { submissions } from './submissions.ts';

const split = (quantities, maxLines, maxUnits) =>
  splitOrder(
    quantities.map((quantity, index) => ({ sku: 'abcde'[index], quantity })),
    { maxLines, maxUnits },
  ).map((part) => part.map(({ sku, quantity }) => `${quantity}${sku}`).join(' '));

test.each([
  ['at both limits stays whole', [4, 6], 2, 10, ['4a 6b']],
  ['with no limits stays whole', [1e6, 1e6], Infinity, Infinity, ['1000000a 1000000b']],
  ['with a line too many is split', [1, 1, 1], 2, 10, ['1a 1b', '1c']],
  ['with a unit too many is split within a line', [4, 7], 2, 10, ['4a 6b', '1b']],
  ['with one huge line is split often', [25, 1, 1], 2, 10, ['10a', '10a', '5a 1b', '1c']],
  ['that fills a part exactly leaves no empty line', [10, 10], 2, 10, ['10a', '10b']],
])('an order %s', (_, quantities, maxLines, maxUnits, parts) => {
  expect(split(quantities, maxLines, maxUnits)).toEqual(parts);
});

test("each warehouse's share of an order is split by that warehouse's own limits", () => {
  const baseUrl = 'http://127.0.0.1:1';
  const account = { clientId: 'a', clientSecret: 'b', refreshToken: 'c', marketplaceId: 'D' };
  const warehouses = [
    { id: 'main', adapter: 'http', baseUrl },
    { id: 'fba', adapter: 'amazon', baseUrl, tokenUrl: baseUrl, ...account },
  ];
  const bench = new RuleBench(createService(settingsSchema.parse({ warehouses })), START);
  const batches = [batch('a', 300), batch('b', 300, 'fba')];
  const line = {
    productId: 'kush',
    sku: 'K',
    name: 'Kush',
    category: null,
    quantity: 600,
    batches,
  };
  bench.hear(
    event('ORDER_RELEASED', { orderId: 'o', owner: 'ann', placedAtMs: START, items: [line] }),
  );
  expect(bench.all(submissions)).toMatchObject([
    { warehouseId: 'main', items: [{ quantity: 300 }] },
    { warehouseId: 'fba', items: [{ quantity: 250 }] },
    { warehouseId: 'fba', items: [{ quantity: 50 }] },
  ]);
});
