import { event } from '@holdfast/contracts';
import { Inventory, kush } from '../inventory.fixture.ts';

const name = { orderId: 'order', shortageId: 'shortage' };
const request = (quantity: number, ...candidates: string[]) =>
  event('SUBSTITUTE_REQUESTED', { ...name, owner: 'ann', quantity, candidates, nextCursor: null });

test('a substitute is the first candidate with all the units available, until it is withdrawn', () => {
  const inventory = new Inventory().pull({ kush: 4, haze: 3, dream: 9 });
  inventory.hold('cart', kush(2));
  const events = inventory.hear(request(3, 'unknown', 'kush', 'haze', 'dream'));
  const available = () => ['kush', 'haze', 'dream'].map((id) => inventory.available(id));
  expect(available()).toStrictEqual([2, 0, 9]);

  const { item } = events.find((each) => each.type === 'SUBSTITUTE_COMMITTED')!.payload;
  expect(item).toMatchObject({ productId: 'haze', batches: [{ itemId: 'main-haze' }] });
  inventory.hear(event('SUBSTITUTE_WITHDRAWN', { ...name, owner: 'ann', item }));
  expect(available()).toStrictEqual([2, 3, 9]);
});

test('a substitute keeps within the stake', () => {
  const inventory = new Inventory({ stakePercentage: 25 }).pull({ kush: 8 });
  expect(inventory.hear(request(3, 'kush'))).toStrictEqual([event('SUBSTITUTE_REFUSED', name)]);
});
