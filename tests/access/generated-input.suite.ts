import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { outcome } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { eventually } from '../support/index.ts';
import { expectOrder, placeOrder } from '../warehouse/trade.ts';
import { furnishShop, type Belongings } from './first-customer.ts';
import { oddHeaders, oddRequests, type OddRequest } from './odd-requests.ts';
import { misfit, oddText, toJson } from './odd-values.ts';
import { WALK } from './requests.ts';
import { fromNewAddress, shop, signatureOf } from './shared-shop.ts';

const seed = Number(process.env.INPUT_SEED ?? 1);
/** For each route that takes fields. One that takes only ids and headers gets a quarter. */
const runs = Number(process.env.INPUT_RUNS ?? 24);
/** Fewer than the imports that may run at once, with room for those being dropped. */
const AT_ONCE = 2;
const TIMEOUT_MS = 120_000 + runs * 500;

let first: Belongings;
let document;

/** The operator, but for what only its owner can reach. */
function callerFor(url: string) {
  if (url === '/v1/cart/items') return shop.customer();
  if (/^\/v1\/(favorites|watchlists)|\/withdraw/.test(url)) return first.customer;
  return /^\/v1\/offers\/|\/premium\b/.test(url) ? first.seller : shop.operator;
}

/** Resolves to what was wrong with the answer, or to its status. */
async function send({ method, url, body, headers }: OddRequest, signer?: string) {
  const signature = signer ? signatureOf(body, signer) : {};
  const all = { ...fromNewAddress(), ...signature, ...headers };
  const request = `${method} ${url.slice(0, 300)} ${toJson(headers).slice(0, 200)}`;
  const sent = `${request} ${String(body).slice(0, 400)}`;
  try {
    // A checkout or a coupon gets far only with a line in the cart, and an add only without one.
    if (/^\/v1\/cart\/(checkout|coupons)/.test(url))
      await shop.operator.add(first.ids.productId, 1);
    let answer = await callerFor(url).send(method, url, body, all);
    while (answer.body.result === null) {
      answer = await shop.operator.get(`/v1/admin/imports/${answer.body.id}`);
    }
    return answer.status < 500 ? answer.status : `${sent}: ${toJson(answer.body)}`;
  } catch (error) {
    return `${sent}: ${error}`;
  }
}

/** Samples, and does not shrink: each request changes the shop, so none can be tried twice. */
async function sendAll(requests: fc.Arbitrary<OddRequest>, numRuns: number, signer?: string) {
  const waiting = fc.sample(requests, { seed, numRuns });
  const results = [];
  const sender = async () => {
    while (waiting.length > 0) results.push(await send(waiting.pop(), signer));
  };
  await Promise.all(Array.from({ length: AT_ONCE }, sender));
  return {
    faults: results.filter((result) => typeof result === 'string').slice(0, 5),
    pastValidation: results.filter((status) => status < 300 || [404, 409].includes(status)).length,
  };
}

describe(`generated input (seed ${seed})`, () => {
  beforeAll(async () => {
    first = await furnishShop();
    document = await shop.operator.read('/openapi.json');
  });

  test.each(WALK)(
    'gives no 5xx from $method $path',
    async (route) => {
      const takesFields = 'body' in route || 'query' in route;
      const { faults, pastValidation } = await sendAll(
        oddRequests(document, route, first),
        takesFields ? runs : Math.ceil(runs / 4),
        route.access === 'signed' ? route.signer : undefined,
      );
      expect(faults).toEqual([]);
      expect(pastValidation).toBeGreaterThan(0);
    },
    TIMEOUT_MS,
  );

  test('gives no 5xx from the console or the documents', async () => {
    const pages = fc.record({
      method: fc.constant('GET'),
      url: fc
        .tuple(fc.constantFrom('/console/', '/console/assets/', '/docs/'), oddText)
        .map(([folder, name]) => folder + encodeURIComponent(name)),
      body: fc.constant(undefined),
      headers: oddHeaders,
    });
    const signIns = fc.record({
      method: fc.constant('POST'),
      url: fc.constant('/console/session'),
      body: fc.oneof(fc.record({ secret: misfit }), fc.record({ ticket: misfit })).map(toJson),
      headers: oddHeaders.map((headers) => ({ 'x-holdfast-console': '1', ...headers })),
    });
    expect((await sendAll(fc.oneof(pages, signIns), runs * 2)).faults).toEqual([]);
  });

  test('shows a time beyond the years 0 to 9999 as their first or last moment', async () => {
    const productId = await stockProduct(shop, 1);
    const from = encodeURIComponent('0000-01-01T00:00:00+23:59');
    const history = await shop.operator.read(`/v1/admin/stock/${productId}/history?from=${from}`);
    expect(history.from).toBe('0000-01-01T00:00:00.000Z');

    const receipt = { id: 'far', productId, batchId: 'far', quantityDelta: 1, expiresAt: 8e15 };
    const body = JSON.stringify({ ...receipt, occurredAt: shop.warehouse.nowMs() + 1 });
    await shop.operator.post('/v1/warehouses/main/notices', body, signatureOf(body));
    expect((await shop.stock(productId)).batches).toContainEqual(
      expect.objectContaining({ batchId: 'far', expiresAt: '9999-12-31T23:59:59.999Z' }),
    );
  });

  test.each([
    ['/console/', { range: 'bytes=999999999-' }],
    ['/console/', { 'if-match': '"other"' }],
    ['/docs/swagger-ui.css', { range: 'bytes=999999999-' }],
    ['/docs/swagger-ui.css', { 'if-match': '"other"' }],
  ])('refuses to send %s with %j', async (path, headers) => {
    expect(outcome(await shop.stranger().get(path, headers))).toBe('400 INVALID_REQUEST');
  });

  test(
    'leaves a shop that is ready, sells, and agrees with its logs',
    async () => {
      for (const list of ['products', 'orders', 'admin/stock', 'admin/warehouses']) {
        await shop.operator.read(`/v1/${list}?limit=500`);
      }
      await shop.stock(first.ids.productId);
      const orderId = await placeOrder(shop, await stockProduct(shop, 5), 2);
      await expectOrder(shop, orderId, { status: 'submitted' });
      const { services } = await eventually(async () => {
        const status = await shop.operator.read('/v1/admin/status');
        return status.services.every(({ job }) => job?.state !== 'running') && status;
      });
      const followers = services.flatMap((service) => service.followers);
      expect(new Set(followers.map(({ error }) => error))).toEqual(new Set([null]));
      expect(await shop.holdfast('verify')).toMatchObject({ code: 0 });
      expect(outcome(await shop.stranger().get('/ready'))).toBe('200');
      expect(shop.logs.filter((line) => /"level":(50|"error")/.test(line))).toEqual([]);
    },
    TIMEOUT_MS,
  );
});
