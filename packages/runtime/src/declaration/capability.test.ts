import { combined } from './capability.ts';
import { defineTable } from './table.ts';

const [carts, orders] = ['carts', 'orders'].map((name) => defineTable({ name }));
const handler = { decide: unused, present: unused };

function unused(): never {
  throw new Error('Declaring a handler does not run it.');
}

test('capabilities add up, in their order', () => {
  const service = combined(
    { tables: [carts], commands: { ADD_TO_CART: handler } },
    {},
    { tables: [orders], commands: { PLACE_ORDER: handler }, queries: { GET_ORDER: unused } },
  );
  expect(service).toEqual({
    tables: [carts, orders],
    commands: { ADD_TO_CART: handler, PLACE_ORDER: handler },
    queries: { GET_ORDER: unused },
    reactions: {},
    deadlines: [],
    audits: [],
  });
});

test.each([
  ['ADD_TO_CART', { commands: { ADD_TO_CART: handler } }],
  ['GET_CART', { queries: { GET_CART: unused } }],
  ['HOLD_GRANTED', { reactions: { HOLD_GRANTED: unused } }],
])('two capabilities cannot both handle %s', (type, capability) => {
  expect(() => combined(capability, capability)).toThrow(`Two capabilities handle ${type}.`);
});
