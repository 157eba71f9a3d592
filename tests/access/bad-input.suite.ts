import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { LIMITS } from '@holdfast/contracts';
import { describe, expect, test } from '@jest/globals';
import { outcome } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { MAX_REQUESTS, shop } from './shared-shop.ts';

const line = { productId: 'og-kush-1', quantity: 1 };
const withQuantity = (written: string) => `{"productId": "og-kush-1", "quantity": ${written}}`;
const nested = '['.repeat(200_000) + ']'.repeat(200_000);

function expectFields({ status, headers, body }, ...fields: unknown[]) {
  expect([status, body.code]).toEqual([400, 'INVALID_REQUEST']);
  expect(headers['content-type']).toBe('application/problem+json');
  expect(body.errors.map(({ field }) => field)).toEqual(fields);
}

describe('a 400 names each field', () => {
  test.each<[string, unknown, ...unknown[]]>([
    ['nothing', undefined, 'productId', 'quantity'],
    ['cut-off JSON', '{"productId": "og-', 'body'],
    ['null', 'null', 'body'],
    ['an array', [line], 'body'],
    ['bytes that are not UTF-8', Buffer.from('{"productId": "\xff"}', 'latin1'), 'body'],
    ...['0', '-1', '1.5', '"1"', 'null', '1000001', '1e400'].map(
      (written): [string, string, string] => [
        `quantity ${written}`,
        withQuantity(written),
        'quantity',
      ],
    ),
    ['an empty id', { ...line, productId: '' }, 'productId'],
    ['a long id', { ...line, productId: 'x'.repeat(201) }, 'productId'],
    ['a NUL', { ...line, productId: 'a\0' }, 'productId'],
    ['a lone surrogate', { ...line, batchId: '\ud800' }, 'batchId'],
    ['an unknown field', { ...line, price: 1 }, 'price'],
    ['__proto__', withQuantity('1, "__proto__": {"admin": true}'), '__proto__'],
    ['deep nesting', withQuantity(nested), expect.stringMatching(/^quantity\[0\]/)],
    ['no lines', { items: [] }, 'items'],
    ['too many lines', { items: Array(LIMITS.lines + 1).fill(line) }, 'items'],
    [
      'two bad lines',
      { items: [{ quantity: 1 }, line, { ...line, quantity: 'x' }] },
      'items[0].productId',
      'items[2].quantity',
    ],
  ])('of an add with %s', async (_, body, ...fields) => {
    expectFields(await shop.customer().post('/v1/cart/items', body), ...fields);
    expect(await shop.available('og-kush-1')).toBe(100);
  });

  test.each([
    [{ notes: 'x'.repeat(LIMITS.notesLength + 1) }, 'notes'],
    [{ onShortage: 'shrug' }, 'onShortage'],
    [{ shippingAddress: { city: 'a\0' } }, 'shippingAddress.city'],
    [{ shippingAddress: { door: { deep: 1 } } }, 'shippingAddress.door'],
  ])('of a checkout (%#)', async (options, field) => {
    expectFields(await shop.customer().checkout(options), field);
  });

  test.each([
    ['/v1/products/%E0%A4%A', 'path'],
    ['/v1/products/a%00', 'id'],
    ['/v1/availability', 'productId'],
    ['/v1/availability?productId=%FF', 'query'],
    ['/v1/availability?productId=a&productId=%00', 'productId[1]'],
    ['/v1/products?limit=501', 'limit'],
    ['/v1/products?limit=1e2', 'limit'],
    ['/v1/products?colour=red', 'colour'],
    ['/v1/orders?cursor=nonsense', 'cursor'],
    ['/v1/admin/warehouses?cursor=nonsense', 'cursor'],
    ['/v1/admin/events?source=gateway&after=-1', 'source', 'after'],
  ])('of GET %s', async (path, ...fields) => {
    expectFields(await shop.operator.get(path), ...fields);
  });

  test.each([
    ['X-Session-Id', 'me'],
    ['Idempotency-Key', 'x'.repeat(201)],
    ['X-Correlation-Id', 'two words'],
    ['X-Holdfast-Position', '9-9-9-9'],
  ])('of the header %s', async (name, value) => {
    expectFields(await shop.guest().add('og-kush-1', 1, { [name]: value }), name);
  });
});

test.each(['constructor', '__proto__', "'; SELECT 1; --", '../%', '📦'])(
  'the id %s is only text',
  async (id) => {
    const { operator } = shop;
    const inPath = encodeURIComponent(id);
    expect(outcome(await operator.add(id, 1))).toBe('404 UNKNOWN_PRODUCT');
    expect(outcome(await operator.get(`/v1/admin/stock/${inPath}`))).toBe('404 UNKNOWN_PRODUCT');
    expect(outcome(await operator.post(`/v1/orders/${inPath}/cancel`))).toBe('404 NOT_FOUND');
    expect(outcome(await operator.post('/v1/admin/sync', { warehouseId: id }))).toBe(
      '404 NOT_FOUND',
    );
    expect((await operator.get(`/v1/products?cursor=${inPath}`)).status).toBeLessThan(500);

    shop.warehouse.setStock([{ id, quantity: 2 }]);
    await shop.sync();
    const customer = shop.customer(id);
    expect(outcome(await customer.add(id, 1))).toBe('201');
    expect((await customer.checkout()).body.items).toMatchObject([{ productId: id }]);
    expect(await shop.available(id)).toBe(1);
  },
);

test('a position far past the end of a log gives an empty page', async () => {
  const path = `/v1/admin/events?source=commerce&after=${Number.MAX_SAFE_INTEGER}`;
  expect(await shop.operator.read(path)).toEqual({
    data: [],
    nextCursor: null,
    position: expect.any(Number),
  });
});

test('a wrong path, method or media type is a problem in JSON', async () => {
  const customer = shop.customer();
  const add = (headers: Record<string, string>) => customer.post('/v1/cart/items', line, headers);
  const wrongMethod = await customer.put('/v1/orders');
  expect(outcome(await customer.get('/v1/nothing'))).toBe('404 NOT_FOUND');
  expect(outcome(wrongMethod)).toBe('405 METHOD_NOT_ALLOWED');
  expect(wrongMethod.headers.allow).toBe('POST, GET, HEAD');
  expect(outcome(await add({ 'content-type': 'text/plain' }))).toBe('415 UNSUPPORTED_MEDIA_TYPE');
  expect(outcome(await add({ 'content-encoding': 'gzip' }))).toBe('415 UNSUPPORTED_MEDIA_TYPE');
});

test('what is not HTTP is told so', async () => {
  const { hostname, port } = new URL(shop.url);
  const answer = await text(connect(Number(port), hostname).end('hello\r\n\r\n'));
  expect(answer).toMatch(/^HTTP\/1.1 400 .*"code":"INVALID_REQUEST"/s);
});

describe('limits', () => {
  test('a body may be 1 MiB and no more, also when its length is not declared', async () => {
    const padded = (bytes: number) => '{}'.padEnd(bytes);
    const restore = (body: string) => shop.customer().post('/v1/cart/restore', body);
    expect(outcome(await restore(padded(LIMITS.jsonBytes)))).toBe('200');
    expect(outcome(await restore(padded(LIMITS.jsonBytes + 1)))).toBe('413 PAYLOAD_TOO_LARGE');
    const chunked = await fetch(`${shop.url}/v1/cart/restore`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: new Blob([padded(LIMITS.jsonBytes + 1)]).stream(),
      duplex: 'half',
    });
    expect(await chunked.json()).toMatchObject({ status: 413 });
  });

  test('a line may have a million units, and lines that sum to more are refused', async () => {
    const productId = await stockProduct(shop, 3 * LIMITS.unitsInLine);
    const full = { productId, quantity: LIMITS.unitsInLine };
    const customer = shop.customer();
    const twice = await customer.post('/v1/cart/items', { items: [full, full] });
    expect(outcome(twice)).toBe('400 INVALID_REQUEST');
    expect(outcome(await customer.post('/v1/cart/items', full))).toBe('201');
  });

  test('a cart may have 2,000 lines and no more', async () => {
    const ids = Array.from({ length: LIMITS.lines }, (_, index) => `many-${index}`);
    shop.warehouse.setStock(ids.map((id) => ({ id, quantity: 3 })));
    await shop.sync();
    const customer = shop.customer();
    const items = ids.map((productId) => ({ productId, quantity: 1 }));

    expect(outcome(await customer.post('/v1/cart/items', { items }))).toBe('201');
    expect(outcome(await customer.add('gelato-1', 1))).toBe('400 INVALID_REQUEST');
    expect((await customer.checkout()).body.items).toHaveLength(LIMITS.lines);
    const query = ids.map((id) => `productId=${id}`).join('&');
    expect((await customer.read(`/v1/availability?${query}`)).data).toEqual(
      ids.map((productId) => ({ productId, available: 2 })),
    );
  });

  test('a customer past the rate limit gets a 429, and holds up nobody else', async () => {
    const customer = shop.customer();
    for (let sent = 0; sent < MAX_REQUESTS; sent++) await customer.read('/v1/me');
    const refused = await customer.add('gelato-1', 1);
    expect(outcome(refused)).toBe('429 RATE_LIMITED');
    expect(Number(refused.headers['retry-after'])).toBeGreaterThan(0);
    expect(outcome(await shop.customer().add('gelato-1', 120))).toBe('201');
  });
});
