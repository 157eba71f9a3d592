import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { frameAddress } from '../transport/transport.ts';
import { Feeds } from './feeds.ts';

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

const HOLDS = { types: ['HOLD_REQUESTED'], unhurried: false };
const ORDERS = { types: ['ORDER_RELEASED'], unhurried: true };

function commerce() {
  const sent = [];
  let listener;
  const loop = { head: { position: 0, eventId: null }, onCommit: (each) => (listener = each) };
  const transport = { send: (address, body) => sent.push({ address, ...JSON.parse(body) }) };
  const feeds = new Feeds({ service: { name: 'commerce' }, loop, transport } as never);
  return {
    feeds,
    commit(...types) {
      const { position } = loop.head;
      const events = types.map((type, index) => ({ type, position: position + index + 1 }));
      loop.head = { position: position + types.length, eventId: null };
      listener({ events });
    },
    /** Each as its start, its end and the positions of its events. */
    framesOf: (feed) =>
      sent
        .filter(({ address }) => address === frameAddress('commerce', feed))
        .map(({ after, through, events }) => [
          after.position,
          through.position,
          events.map(({ position }) => position),
        ]),
  };
}

test('a follower gets its own types at once, in frames that leave no gap', () => {
  const { feeds, commit, framesOf } = commerce();
  feeds.follow(HOLDS);
  commit('HOLD_REQUESTED', 'ORDER_RELEASED');
  commit('CART_ITEM_ADDED');
  commit('CART_ITEM_ADDED');
  commit('HOLD_REQUESTED');
  expect(framesOf(HOLDS)).toEqual([
    [0, 2, [1]],
    [2, 3, []],
    [3, 5, [5]],
  ]);
});

test('an unhurried follower gets the first commit at once, and the next ones together', () => {
  const { feeds, commit, framesOf } = commerce();
  feeds.follow(ORDERS);
  for (let count = 0; count < 3; count++) commit('ORDER_RELEASED');
  expect(framesOf(ORDERS)).toEqual([[0, 1, [1]]]);
  jest.runAllTimers();
  expect(framesOf(ORDERS).slice(1)).toEqual([[1, 3, [2, 3]]]);
});

test('a follower that asks gets what was being gathered, and is told where that ends', () => {
  const { feeds, commit, framesOf } = commerce();
  commit('ORDER_RELEASED');
  expect(feeds.follow(ORDERS).position).toBe(1);
  commit('ORDER_RELEASED');
  commit('ORDER_RELEASED');
  expect(feeds.follow(ORDERS).position).toBe(3);
  expect(framesOf(ORDERS)).toEqual([
    [1, 2, [2]],
    [2, 3, [3]],
  ]);
});

test('a feed is named by its types, in whatever order', () => {
  const addressOf = (...types) => frameAddress('commerce', { types, unhurried: false });
  expect(addressOf('A', 'B')).toBe(addressOf('B', 'A'));
  expect(addressOf('A', 'B')).not.toBe(addressOf('A'));
});
