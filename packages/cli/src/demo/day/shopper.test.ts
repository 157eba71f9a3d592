import { expect, test } from '@jest/globals';
import { lacking } from './shopper.ts';

const line = (productId: string, quantity: number) => ({ productId, quantity });

test('a shopper lacks what none of their orders got', () => {
  const sales = [
    { orderId: '1', lines: [line('a', 5), line('b', 1)] },
    { orderId: '2', lines: [line('b', 2)] },
  ];
  expect(lacking([line('a', 5), line('b', 5), line('c', 5)], sales)).toStrictEqual([
    line('b', 2),
    line('c', 5),
  ]);
});
