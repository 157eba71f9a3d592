import { once } from 'node:events';
import { createServer } from 'node:http';
import { warehouseSettings } from '@holdfast/contracts';
import { afterEach, expect, test } from '@jest/globals';
import { createAdapter } from '../index.ts';

const ORDER = {
  submissionId: 'sub-1',
  orderId: 'order-1',
  placedAtMs: 1000,
  items: [{ itemId: 'kush', sku: 'K-1', name: 'Kush', category: null, batchId: 'B', quantity: 2 }],
  shippingAddress: { name: 'Ada Lovelace' },
};

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

const reply =
  (status, body = {}, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
const never = () => undefined;

/** A server that gives these answers in turn, and an adapter for it. */
async function warehouse(answers, { baseUrl = (host) => `http://${host}`, ...settings } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    requests.push({ method: request.method, url: request.url, headers: request.headers, body });
    answers.shift()(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stopping = new AbortController();
  cleanUps.push(() => stopping.abort());
  cleanUps.push(() => server.close().closeAllConnections());

  const paced = [];
  const clock = { nowMs: 0 };
  const pace = async (request) => {
    clock.nowMs += 1000;
    const result = request();
    paced.push(await result.then(() => 'answered').catch((error) => error.kind));
    return result;
  };
  const url = baseUrl(`127.0.0.1:${server.address().port}`);
  const written = { id: 'main', adapter: 'http', baseUrl: url, orderStatus: true, ...settings };
  const context = { pace, nowMs: () => clock.nowMs++, signal: stopping.signal };
  const adapter = createAdapter(warehouseSettings.parse(written), context);
  return { adapter, requests, paced, server, stopping };
}

async function all(pages) {
  const found = [];
  for await (const page of pages) found.push(page);
  return found;
}

test('a pull follows its cursor, and each page is timed from after its wait', async () => {
  const times = { asOfTimestamp: 50, fetchedTimestamp: 70 };
  const { adapter, requests } = await warehouse([
    reply(200, { items: [{ id: 'a', quantity: 1 }], ...times, nextCursor: 'x&y=1', extra: 1 }),
    reply(200, `\uFEFF${JSON.stringify({ items: [{ id: 'b' }], nextCursor: null })}`),
  ]);
  expect(await all(adapter.pull())).toMatchObject([
    { rows: [{ itemId: 'a', quantity: 1 }], asOfMs: 50, fetchedMs: 70, requestedAtMs: 1000 },
    { warnings: [expect.stringContaining('Row 2 ("b")')], asOfMs: null, fetchedMs: null },
  ]);
  expect(requests.map(({ url }) => url)).toEqual([
    '/api/v1/inventory',
    '/api/v1/inventory?cursor=x%26y%3D1',
  ]);
});

test.each([
  ['cut-off JSON', reply(200, '{"items":['), 'not valid JSON'],
  ['no items', reply(200, { stock: [] }), 'items:'],
  ['a bad time', reply(200, { items: [], asOfTimestamp: 'noon' }), 'asOfTimestamp: Expected epoch'],
  ['no end', reply(200, ' '.repeat(64 * 1024 * 1024 + 1)), 'over 64 MiB'],
])('a snapshot with %s is a failure, not an empty warehouse', async (_, answer, cause) => {
  const { adapter, paced } = await warehouse([answer]);
  await expect(all(adapter.pull())).rejects.toThrow(cause);
  expect(paced).toEqual(['unknown']);
});

test('an order is sent in the words of the protocol', async () => {
  const { adapter, requests } = await warehouse([reply(201, 'thanks')]);
  expect(await adapter.submit(ORDER)).toEqual({ outcome: 'accepted' });
  expect(requests).toMatchObject([
    { method: 'POST', url: '/order', headers: { 'content-type': 'application/json' } },
  ]);
  expect(JSON.parse(requests[0].body)).toEqual({
    id: 'sub-1',
    nabisOrderId: 'order-1',
    items: [{ id: 'kush', sku: 'K-1', name: 'Kush', category: null, batchId: 'B', quantity: 2 }],
    placedAt: 1000,
    shippingAddress: { name: 'Ada Lovelace' },
  });
});

test("a 409 is a duplicate, and another 4xx a refusal in the warehouse's words", async () => {
  const { adapter } = await warehouse([reply(409), reply(422, { error: 'No such\nlot\0' })]);
  expect(await adapter.submit(ORDER)).toEqual({ outcome: 'duplicate' });
  expect(await adapter.submit(ORDER)).toEqual({
    outcome: 'refused',
    reason: 'The warehouse answered 422 to POST /order: No such lot',
  });
});

test.each([
  [401, 'notDone'],
  [403, 'notDone'],
  [303, 'unknown'],
  [408, 'unknown'],
  [500, 'unknown'],
  [429, 'throttled'],
])('an order answered %i is %s, and is not sent again', async (status, kind) => {
  const { adapter, requests, paced } = await warehouse([reply(status, {}, { location: '/' })]);
  await expect(adapter.submit(ORDER)).rejects.toMatchObject({ kind, retryAfterMs: null });
  expect([requests.length, paced]).toEqual([1, [kind]]);
});

test("Retry-After is passed on, and a date is read by the warehouse's own clock", async () => {
  const dated = { date: 'Mon, 05 Dec 2011 08:00:00 GMT' };
  const { adapter } = await warehouse([
    reply(429, {}, { 'retry-after': '7' }),
    reply(429, {}, { 'retry-after': 'Mon, 05 Dec 2011 08:00:30 GMT', ...dated }),
  ]);
  await expect(all(adapter.pull())).rejects.toMatchObject({ retryAfterMs: 7000 });
  await expect(adapter.cancel('a')).rejects.toMatchObject({ retryAfterMs: 30_000 });
});

test('a refused connection did nothing, but a broken one may have', async () => {
  const { adapter, server } = await warehouse([(response) => response.destroy()]);
  await expect(adapter.submit(ORDER)).rejects.toMatchObject({ kind: 'unknown' });
  await once(server.close(), 'close');
  await expect(adapter.submit(ORDER)).rejects.toMatchObject({
    kind: 'notDone',
    message: expect.stringContaining('ECONNREFUSED'),
  });
});

test.each([
  ['begins', never],
  ['ends', (response) => response.writeHead(200).write('{"items":')],
])('an answer that never %s times out', async (_, answer) => {
  const { adapter } = await warehouse([answer], { requestTimeout: '200ms' });
  await expect(all(adapter.pull())).rejects.toMatchObject({
    kind: 'unknown',
    message: expect.stringContaining('within 200 ms'),
  });
});

test('stopping cuts off the request in flight, and sends no other', async () => {
  const shop = await warehouse([() => shop.stopping.abort()], { requestTimeout: '1h' });
  await expect(shop.adapter.submit(ORDER)).rejects.toMatchObject({ kind: 'unknown' });
  await expect(shop.adapter.submit(ORDER)).rejects.toMatchObject({ kind: 'notDone' });
  expect(shop.requests).toHaveLength(1);
});

test("credentials are sent, and neither they nor a customer's name are quoted back", async () => {
  const { adapter, requests } = await warehouse(
    [reply(400, { message: 'pa ss, query-key, tok+en and ADA LOVELACE are wrong' })],
    {
      baseUrl: (host) => `http://shop:pa%20ss@${host}/wms/?key=query-key`,
      headers: { 'X-Token': 'Bearer tok+en' },
    },
  );
  expect((await adapter.submit(ORDER)).reason).toBe(
    'The warehouse answered 400 to POST /order: ***, ***, *** and *** are wrong',
  );
  expect(requests[0]).toMatchObject({
    url: '/wms/order?key=query-key',
    headers: { 'x-token': 'Bearer tok+en', authorization: `Basic ${btoa('shop:pa ss')}` },
  });
});

test('every page of reports is asked for from the same time', async () => {
  const { adapter, requests } = await warehouse([
    reply(200, { orders: [{ id: 'a', status: 'shipped', updatedAt: 9 }], nextCursor: 2 }),
    reply(200, { orders: [], nextCursor: '' }),
  ]);
  expect(await all(adapter.reportsSince(0))).toMatchObject([
    { reports: [{ submissionId: 'a', status: 'shipped', updatedAtMs: 9 }] },
    { reports: [] },
  ]);
  expect(requests[1].url).toBe('/api/v1/orders?updatedSince=0&cursor=2');
});

test('only a 2xx cancels an order', async () => {
  const { adapter, requests } = await warehouse([reply(204, ''), reply(409), reply(404)]);
  expect([await adapter.cancel('a/b'), await adapter.cancel('a')]).toEqual([
    'cancelled',
    'tooLate',
  ]);
  expect(await adapter.cancel('a')).toBe('unknownOrder');
  expect(requests[0]).toMatchObject({ method: 'POST', url: '/order/a%2Fb/cancel' });
});

test('without orderStatus there are no reports and no cancellation', async () => {
  const { adapter } = await warehouse([], { orderStatus: false });
  expect(Object.keys(adapter)).toEqual(['pull', 'submit']);
});
