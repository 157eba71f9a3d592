import { beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop } from '../support/index.ts';

const REPORT = '/v1/admin/stake-report';

let shop;
beforeAll(async () => {
  const stock = ['a', 'b', 'c'].map((id) => ({ id, quantity: 100 }));
  shop = await startShop({ stock, warehouse: { stakePercentage: 50 } });
});

test("the report tells our sales from the others', and waits for enough history", async () => {
  const guest = shop.guest();
  await guest.add('a', 4);
  await guest.checkout();
  const { books } = shop.warehouse;
  await eventually(() => books.orders().length === 1);
  books.sellToCompetitors([{ id: 'a', quantity: 12 }], Date.now());
  shop.warehouse.runBatch();
  await eventually(async () => {
    await shop.sync();
    const { data } = await shop.operator.read(`${REPORT}?competitors=3&limit=1`);
    expect(data[0].warehouses).toEqual([
      {
        warehouseId: 'main',
        stakePercentage: 50,
        fromCompetitors: 25,
        fromHistory: null,
        history: { enough: false, days: 0, ourUnits: 4, otherUnits: 12 },
      },
    ]);
  });
  const { stdout } = await shop.holdfast('stake-report', '--competitors', '3');
  expect(stdout).toMatch(/^a +main +0 +4 +12 +50% +not enough history +25%$/m);
});

test('it is paged, and only for the operator', async () => {
  const first = await shop.operator.read(`${REPORT}?limit=2`);
  const second = await shop.operator.read(`${REPORT}?limit=2&cursor=${first.nextCursor}`);
  expect([...first.data, ...second.data].map(({ sku }) => sku)).toEqual(['a', 'b', 'c']);
  expect(second.nextCursor).toBeNull();
  expect((await shop.operator.get(`${REPORT}?competitors=-1`)).status).toBe(400);
  expect((await shop.stranger().get(REPORT)).status).toBe(401);
});
