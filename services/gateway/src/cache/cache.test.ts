import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { describe, expect, test } from '@jest/globals';
import { WebSocket } from 'ws';
import { guestOwner } from '../access/caller.ts';
import { OPERATOR_KEY } from '../gateway.fixture.ts';
import { cachedShop } from './cache.fixture.ts';
import { RUSH_REFUSALS } from './sold-out.ts';

const operator = { authorization: `Bearer ${OPERATOR_KEY}` };
const kush = (available: number) => ({ productId: 'kush', available });

describe('a read of availability', () => {
  test('takes no call until an event changes that product', async () => {
    const { shop, read, log, count } = await cachedShop(5);
    await log('AVAILABILITY_CHANGED', { productId: 'other', available: 1 });
    expect([await read(), count('GET_AVAILABILITY')]).toEqual([kush(5), 0]);
    shop.available = 4;
    await log('AVAILABILITY_CHANGED', kush(4));
    expect([await read(), await read(), count('GET_AVAILABILITY')]).toEqual([kush(4), kush(4), 1]);
  });

  test('keeps an alias, and asks again for a name that was unknown', async () => {
    const { read, count } = await cachedShop(5);
    expect([await read('SKU'), await read('SKU')]).toEqual([kush(5), kush(5)]);
    expect(count('FIND_PRODUCTS')).toBe(1);
    await read('new');
    expect(await read('new')).toEqual({ productId: 'new', available: 0 });
    expect(count('FIND_PRODUCTS')).toBe(3);
  });

  test('shows an acknowledged add whose frame has not come', async () => {
    const { shop, read, add } = await cachedShop(5);
    Object.assign(shop, { available: 4, positions: { commerce: 3, inventory: 2 } });
    await add();
    expect(await read()).toEqual(kush(4));
  });

  test('waits for inventory to apply an acknowledged change of stake', async () => {
    const { shop, read, send, received } = await cachedShop(5);
    shop.positions.commerce = 2;
    await send('PATCH', '/v1/admin/products/kush', operator, { stakePercentage: 0 });
    shop.available = 0;
    expect(await read()).toEqual(kush(0));
    expect(received.at(-1)?.after).toMatchObject({ commerce: 2 });
  });

  test("shows the write behind another gateway's token", async () => {
    const [writer, reader] = [await cachedShop(5), await cachedShop(5)];
    writer.shop.positions.commerce = 2;
    const token = (await writer.add()).headers.get('x-holdfast-position');
    reader.shop.available = 4;
    expect(await reader.read('kush', { 'x-holdfast-position': token })).toEqual(kush(4));
  });

  test('does not keep an answer that an event overtook', async () => {
    const { shop, read, log } = await cachedShop(5);
    await log('AVAILABILITY_CHANGED', kush(5));
    shop.beforeAnswer = () => {
      Object.assign(shop, { available: 4, beforeAnswer: () => undefined });
      return log('AVAILABILITY_CHANGED', kush(4));
    };
    expect([await read(), await read()]).toEqual([kush(5), kush(4)]);
  });

  test('asks again after a lost frame, and when a warehouse goes stale', async () => {
    const { shop, read, log } = await cachedShop(5);
    Object.assign(shop, { available: 4, positions: { commerce: 1, inventory: 2 } });
    await log('AVAILABILITY_CHANGED', { productId: 'other', available: 1 });
    expect(await read()).toEqual(kush(4));
    shop.available = 0;
    await log('WAREHOUSE_WENT_STALE', { warehouseId: 'main' });
    expect(await read()).toEqual(kush(0));
  });

  test.each([
    ['the answer is past its age', { maxAgeMs: 0 }, {}],
    ['the gateway is quiet', { busyUses: 100 }, {}],
    ['the request has an idempotency key', {}, { 'idempotency-key': 'k' }],
  ])('asks again if %s', async (_, limits, headers) => {
    const { shop, read } = await cachedShop(5, limits);
    shop.available = 4;
    expect(await read('kush', headers)).toEqual(kush(4));
  });
});

describe('in a rush on a sold-out product', () => {
  const session = randomUUID();
  const [guest, owner] = [{ 'x-session-id': session }, guestOwner(session)];

  test.each(['kush', 'SKU'])('%s is refused as the services refuse it', async (productId) => {
    const { shop, add, rush, count } = await cachedShop(0);
    shop.alternatives = [{ productId: 'gelato', available: 3 }];
    const headers = { 'x-correlation-id': 'c-1' };
    const first = await add(headers, { productId, quantity: 2 });
    await rush({ productId });
    const adds = count('ADD_TO_CART');
    const cached = await add(headers, { productId, quantity: 2 });
    expect(cached.body).toEqual(first.body);
    expect(cached.body).toMatchObject({ status: 409, alternatives: shop.alternatives });
    expect([...cached.headers.keys()]).toEqual([...first.headers.keys()]);
    expect([count('ADD_TO_CART'), count('FIND_ALTERNATIVES')]).toEqual([adds, 1]);
  });

  test('a returned unit is sold, and a changed alternative is shown', async () => {
    const { shop, add, rush, log } = await cachedShop(0);
    await rush();
    shop.alternatives = [{ productId: 'gelato', available: 2 }];
    await log('AVAILABILITY_CHANGED', shop.alternatives[0]);
    expect((await add()).body.alternatives).toEqual(shop.alternatives);
    shop.available = 1;
    await log('AVAILABILITY_CHANGED', kush(1));
    expect((await add()).status).toBe(201);
  });

  test.each([
    ['an idempotency key', { ...guest, 'idempotency-key': 'k' }, {}],
    ['a named batch', {}, { batchId: 'B-1' }],
    ['more than a cart may have', {}, { quantity: 3 }],
  ])('an add with %s goes to the services', async (_, headers, line) => {
    const { shop, add, rush, count } = await cachedShop(0);
    shop.maxPerCart = 2;
    await rush();
    const adds = count('ADD_TO_CART');
    await add(headers, line);
    expect(count('ADD_TO_CART')).toBe(adds + 1);
  });

  test.each([
    ['is listed', [owner], false],
    ['came after the list was made', [], true],
    ['is one of too many to list', null, false],
  ])('only a holder, who %s, goes to the services', async (_, holders, isLate) => {
    const { shop, add, rush, log, count } = await cachedShop(0);
    shop.holders = holders;
    await rush();
    const adds = count('ADD_TO_CART');
    await add({ 'x-session-id': randomUUID() });
    await add({ 'x-session-id': randomUUID() });
    expect([count('ADD_TO_CART'), count('GET_CART')]).toEqual([adds, holders ? 1 : 2]);
    shop.carts.add(owner);
    if (isLate) await log('HOLD_GRANTED', { owner, lines: [{ productId: 'kush', quantity: 1 }] });
    await add(guest);
    expect(count('ADD_TO_CART')).toBe(adds + 1);
  });

  test('a guest is told that the shop has no guest carts, and not that it is sold out', async () => {
    const { shop, add, count } = await cachedShop(0);
    shop.servesGuests = false;
    for (let sent = 0; sent <= RUSH_REFUSALS; sent++) await add(operator);
    expect(count('ADD_TO_CART')).toBe(RUSH_REFUSALS);
    expect((await add()).status).toBe(401);
  });

  test('a caller with a WebSocket goes to the services, and so hears of it there', async () => {
    const { url, add, rush, count } = await cachedShop(0);
    await rush();
    const socket = new WebSocket(`${url}/ws`, { headers: guest });
    await once(socket, 'message');
    const adds = count('ADD_TO_CART');
    await add(guest);
    expect(count('ADD_TO_CART')).toBe(adds + 1);
  });
});
