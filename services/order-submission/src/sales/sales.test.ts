import { event, SELLERS, settingsSchema } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { batch, typesOf } from '../order-submission.fixture.ts';
import { createService } from '../service.ts';
import { needsCall, submissions } from '../submissions/submissions.ts';
import { sales } from './sales.ts';

function line(productId: string, warehouseId = SELLERS) {
  const batches = [{ ...batch('', 1, warehouseId), batchId: null }];
  return { productId, sku: productId, name: productId, category: null, quantity: 1, batches };
}

let shop: RuleBench;
beforeEach(() => {
  shop = new RuleBench(createService(settingsSchema.parse({ marketplace: { enabled: true } })));
  const items = [line('kush', 'main'), line('lamp'), line('rug'), line('vase')];
  const listings = Object.entries({ lamp: 'sam', rug: 'tess', vase: 'sam' }).map(
    ([productId, seller]) => ({ productId, seller, unitPrice: 5 }),
  );
  shop.hear(
    event('ORDER_RELEASED', { orderId: 'o', owner: 'ann', placedAtMs: 1, items, listings }),
  );
});

const ship = (seller: string | null) => shop.command('SHIP_SALE', { seller, id: 'o' });

test('each seller gets their own lines, submitted with no call', () => {
  expect(shop.all(sales)).toMatchObject([
    { seller: 'sam', items: [{ productId: 'lamp' }, { productId: 'vase' }] },
    { seller: 'tess', items: [{ productId: 'rug' }] },
  ]);
  expect(shop.all(submissions).map((each) => [each.status, needsCall(each)])).toEqual([
    ['queued', true],
    ['submitted', false],
    ['submitted', false],
  ]);
});

test('shipping twice ships once', () => {
  expect(typesOf(ship('sam').events)).toEqual(['ORDER_SHIPPED']);
  expect(ship('sam')).toMatchObject({ decision: { result: expect.any(String) }, events: [] });
});

test('only its seller finds a sale, and an operator must say which is meant', () => {
  expect(ship('ann').decision).toMatchObject({ problem: { code: 'NOT_FOUND' } });
  expect(ship(null).decision).toMatchObject({ problem: { code: 'INVALID_REQUEST' } });
});

test('a cancellation takes what is not shipped, which then cannot be', () => {
  ship('sam');
  shop.hear(event('ORDER_CANCELLATION_REQUESTED', { orderId: 'o', owner: 'ann' }));
  expect(shop.all(sales).map(({ status }) => status)).toEqual(['shipped', 'cancelled']);
  expect(ship('tess').decision).toMatchObject({ problem: { code: 'NOT_SHIPPABLE' } });
});
