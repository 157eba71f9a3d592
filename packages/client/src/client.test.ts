import { afterEach, expect, jest, test } from '@jest/globals';
import { createClient, NoAnswerError } from './index.ts';

const LINE = { body: { productId: 'kush', quantity: 1 } };
const UUID = /^[0-9a-f-]{36}$/;

afterEach(() => void jest.useRealTimers());

const ok =
  (headers = {}) =>
  () =>
    Response.json({ id: 'cart-1' }, { headers });
const problem =
  (status, fields, headers = {}) =>
  () =>
    Response.json(fields, {
      status,
      headers: { 'Content-Type': 'application/problem+json', ...headers },
    });
const unavailable = problem(503, { code: 'UNAVAILABLE' });
const limited = (seconds) => problem(429, { code: 'RATE_LIMITED' }, { 'Retry-After': seconds });
const lost = () => Promise.reject(new TypeError('fetch failed'));
const proxyPage = () => new Response('<h1>Bad Gateway</h1>', { status: 502 });
const cutOff = () =>
  new Response(new ReadableStream({ pull: (stream) => stream.error(new Error('terminated')) }), {
    headers: { 'Content-Type': 'application/json' },
  });
const silence = ({ signal }) =>
  new Promise((_, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener('abort', () => reject(signal.reason));
  });

function clientAnswered(answers, options = {}) {
  const sent = [];
  const shop = createClient({
    url: 'http://127.0.0.1',
    ...options,
    retries: { firstPauseMs: 0, ...options.retries },
    async fetch(request) {
      sent.push({ ...Object.fromEntries(request.headers), body: await request.text() });
      return (answers.shift() ?? ok())(request);
    },
  });
  return { shop, sent };
}

test('every attempt of a write is the same, and the next write has a new key', async () => {
  const failures = [unavailable, lost, limited('0'), proxyPage, cutOff, silence];
  const { shop, sent } = clientAnswered(failures, { retries: { attempts: 7, timeoutMs: 20 } });
  expect((await shop.POST('/v1/cart/items', LINE)).data).toEqual({ id: 'cart-1' });
  expect(sent).toEqual(Array(7).fill(sent[0]));
  expect(sent[0]).toEqual({
    'content-type': 'application/json',
    'idempotency-key': expect.stringMatching(UUID),
    'x-session-id': shop.sessionId,
    body: JSON.stringify(LINE.body),
  });
  await shop.POST('/v1/cart/items', LINE);
  expect(sent[7]['idempotency-key']).not.toBe(sent[0]['idempotency-key']);
});

test('a refusal is an error value, and is not asked again', async () => {
  const refusal = { code: 'INSUFFICIENT_STOCK', available: 3 };
  const { shop, sent } = clientAnswered([problem(409, refusal)]);
  expect((await shop.POST('/v1/cart/items', LINE)).error).toEqual(refusal);
  expect(sent).toHaveLength(1);
});

test('Retry-After is waited for, unless it is too long', async () => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  const { shop, sent } = clientAnswered([limited('2'), limited('60')]);
  const call = shop.GET('/v1/cart');
  await jest.advanceTimersByTimeAsync(1999);
  expect(sent).toHaveLength(1);
  await jest.advanceTimersByTimeAsync(1);
  expect((await call).error).toEqual({ code: 'RATE_LIMITED' });
  expect(sent).toHaveLength(2);
});

test("after the last attempt the caller gets its problem, or the write's key", async () => {
  const answers = [lost, unavailable, unavailable, lost];
  const { shop } = clientAnswered(answers, { retries: { attempts: 2 } });
  expect((await shop.POST('/v1/cart/checkout')).error).toEqual({ code: 'UNAVAILABLE' });
  const params = { header: { 'Idempotency-Key': 'mine' } };
  const error = await shop.POST('/v1/cart/checkout', { params }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NoAnswerError);
  expect(error.idempotencyKey).toBe('mine');
});

test('an abort ends the retries', async () => {
  const caller = new AbortController();
  const { shop, sent } = clientAnswered([() => (caller.abort(new Error('Left')), limited('9')())]);
  await expect(shop.GET('/v1/cart', { signal: caller.signal })).rejects.toThrow('Left');
  expect(sent).toHaveLength(1);
});

test('a file is sent as it is, and again only after a 429', async () => {
  const { shop, sent } = clientAnswered([limited('0'), unavailable]);
  const { error } = await shop.POST('/v1/admin/imports', { body: new Blob(['sku,qty']) });
  expect(error).toEqual({ code: 'UNAVAILABLE' });
  expect(sent.map(({ body }) => body)).toEqual(['sku,qty', 'sku,qty']);
});

test("a write's position goes with later calls, until the shop refuses it", async () => {
  const refused = problem(400, { errors: [{ field: 'X-Holdfast-Position' }] });
  const { shop, sent } = clientAnswered([ok({ 'X-Holdfast-Position': '7.a' }), ok(), refused]);
  await shop.POST('/v1/cart/items', LINE);
  await shop.GET('/v1/cart');
  expect(shop.position).toBe('7.a');
  expect((await shop.GET('/v1/cart')).data).toEqual({ id: 'cart-1' });
  const positions = sent.map((headers) => headers['x-holdfast-position']);
  expect(positions).toEqual([undefined, '7.a', '7.a', undefined]);
});

test("a token takes the guest's place from the next call on", async () => {
  const tokens = [undefined, 'ann'];
  const { shop, sent } = clientAnswered([], { token: async () => tokens.shift() });
  await shop.GET('/v1/cart');
  await shop.GET('/v1/cart');
  expect(sent).toEqual([
    { 'x-session-id': shop.sessionId, body: '' },
    { authorization: 'Bearer ann', body: '' },
  ]);
});

test('clients share a guest only through a store, and outlive one that is forbidden', () => {
  const kept = new Map();
  const store = { getItem: (key) => kept.get(key), setItem: (key, id) => kept.set(key, id) };
  const guestOf = (options) => clientAnswered([], options).shop.sessionId;
  expect(guestOf({ store })).toBe(guestOf({ store }));
  expect(guestOf({})).not.toBe(guestOf({}));
  const getItem = () => {
    throw new Error('SecurityError');
  };
  expect(guestOf({ store: { getItem } })).toMatch(UUID);
});

test.each(['', '.', '..'])('the id "%s" does not reach another route', async (productId) => {
  const { shop, sent } = clientAnswered([]);
  const removal = shop.DELETE('/v1/cart/items/{productId}', { params: { path: { productId } } });
  await expect(removal).rejects.toThrow('productId cannot be');
  expect(sent).toEqual([]);
});
