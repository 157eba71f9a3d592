import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { insufficientStock, type Feed, type RequestEnvelope } from '@holdfast/contracts';
import { frameAddress } from '@holdfast/runtime';
import { gatewayWith } from '../gateway.fixture.ts';
import { RUSH_REFUSALS } from './sold-out.ts';

type Asked = { productIds?: string[]; owner: string; items: { quantity: number }[] };

const HOUR_MS = 3_600_000;
const PATIENT = { busyUses: 1, maxAgeMs: HOUR_MS, silenceMs: HOUR_MS, busyWindowMs: HOUR_MS };

/** A real gateway whose cache is in use, before a shop of one product that the test changes. */
export async function cachedShop(available: number, cacheLimits = {}) {
  const shop = {
    available,
    maxPerCart: null as number | null,
    holders: [] as string[] | null,
    carts: new Set<string>(),
    servesGuests: true,
    alternatives: [] as object[],
    positions: { commerce: 1, inventory: 1 },
    beforeAnswer: (): unknown => undefined,
  };
  let feed: Feed;
  function answerOf({ type, input }: RequestEnvelope) {
    const { productIds = [], owner, items } = input as Asked;
    if (type === 'FOLLOW') feed = input as Feed;
    const product = { id: 'kush', maxPerCart: shop.maxPerCart };
    const stock = { productId: 'kush', available: shop.available };
    if (type === 'ADD_TO_CART' && !shop.servesGuests && owner.startsWith('guest:')) {
      return { problem: { code: 'UNAUTHENTICATED', detail: 'No guest carts.' } };
    }
    if (type === 'ADD_TO_CART' && shop.available === 0) {
      const requested = items[0].quantity;
      return { problem: insufficientStock({ ...stock, requested }) };
    }
    const outputs = {
      FOLLOW: { position: shop.positions.inventory },
      GET_AVAILABILITY: productIds.map((id) => (id === 'kush' ? stock : null)),
      FIND_PRODUCTS: productIds.map((name) => (['kush', 'SKU'].includes(name) ? product : null)),
      FIND_ALTERNATIVES: shop.alternatives,
      LIST_HOLDERS: shop.holders,
      GET_CART: { items: shop.carts.has(owner) ? [stock] : [] },
    };
    return { output: type in outputs ? outputs[type] : {} };
  }
  const gateway = await gatewayWith({
    cacheLimits: { ...PATIENT, ...cacheLimits },
    positions: () => shop.positions,
    async answer(request) {
      const answer = answerOf(request);
      await shop.beforeAnswer();
      return answer;
    },
  });

  const count = (type: string) => gateway.received.filter((each) => each.type === type).length;
  const read = async (name = 'kush', headers = {}) =>
    (await gateway.send('GET', `/v1/availability?productId=${name}`, headers)).body.data?.[0];
  const add = (headers = {}, line = {}) =>
    gateway.send('POST', '/v1/cart/items', headers, { productId: 'kush', quantity: 1, ...line });

  async function log(type: string, payload: object) {
    const mark = (position: number) => ({ position, eventId: `e${position}` });
    const position = ++shop.positions.inventory;
    const source = 'inventory';
    const event = { id: randomUUID(), type, version: 1, timestamp: 0, source, position, payload };
    const events = feed.types.includes(type) ? [event] : [];
    const frame = { source, after: mark(position - 1), through: mark(position), events };
    gateway.transport.send(frameAddress(source, feed), JSON.stringify(frame));
    await nextTurn();
  }

  async function rush(line = {}) {
    for (let sent = 0; sent < RUSH_REFUSALS; sent++) await add({}, line);
  }

  // The first read begins the listening, and the second is kept.
  await read();
  await read();
  gateway.received.length = 0;
  return { ...gateway, shop, count, read, add, log, rush };
}
