import { settingsSchema } from '@holdfast/contracts';
import { paceTerms } from './rate-share.ts';
import { WarehouseError } from './warehouse-error.ts';

function warehouse(rateLimit?: object) {
  const written = { id: 'main', adapter: 'http', baseUrl: 'http://127.0.0.1', rateLimit };
  return settingsSchema.parse({ warehouses: [written] }).warehouses[0]!;
}

test.each([
  [100, undefined, 25, 75],
  [10, 25, 3, 7],
  [2, 25, 1, 1],
  [10, 0, 1, 9],
  [10, 100, 9, 1],
])(
  'a limit of %d with pullPercentage %s is shared as %d pulls and %d orders',
  (maxRequests, pullPercentage, pulls, orders) => {
    const settings = warehouse({ maxRequests, per: '1m', pullPercentage });
    expect(paceTerms(settings, 'pulls').limit).toStrictEqual({ maxRequests: pulls, perMs: 60_000 });
    expect(paceTerms(settings, 'orders').limit).toStrictEqual({
      maxRequests: orders,
      perMs: 60_000,
    });
  },
);

test('a warehouse with no limit is not paced', () => {
  expect(paceTerms(warehouse(), 'orders').limit).toBeNull();
});

test('only a 429 pauses a warehouse: for as long as it asks, or else for a second', () => {
  const errors = [
    new WarehouseError('throttled', '429', 7000),
    new WarehouseError('throttled', '429'),
    new WarehouseError('unknown', '503', 7000),
    new Error('Other'),
  ];
  const { pauseAfterMs } = paceTerms(warehouse(), 'orders');
  expect(errors.map(pauseAfterMs)).toStrictEqual([7000, 1000, null, null]);
});
