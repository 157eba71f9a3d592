import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { gatewayWith, heldAnswer, OPERATOR_KEY } from './gateway.fixture.ts';
import { ROUTES } from './routes/routes.ts';

const line = { productId: 'kush', quantity: 1 };
const operator = { authorization: `Bearer ${OPERATOR_KEY}` };

test('each route has a name and an address of its own', () => {
  expect(new Set(ROUTES.map(({ name }) => name)).size).toBe(ROUTES.length);
  expect(new Set(ROUTES.map(({ method, path }) => method + path)).size).toBe(ROUTES.length);
});

test('every route under /v1/admin is for operators', () => {
  const admin = ROUTES.filter(({ path }) => path.startsWith('/v1/admin'));
  expect(new Set(admin.map(({ access }) => access))).toEqual(new Set(['operator']));
});

test('a path that is looked up directly gets the headers of one that Express routes', async () => {
  const origin = 'https://shop.example';
  const { send } = await gatewayWith({ settings: { api: { corsOrigins: [origin] } } });
  const headersAt = async (path: string) => {
    const { headers } = await send('GET', path, { origin, 'x-correlation-id': 'c-1' });
    return { ...Object.fromEntries(headers), date: '' };
  };
  const direct = await headersAt('/v1/me');
  expect(direct).toEqual(await headersAt('/v1/me/'));
  expect(direct).toMatchObject({
    'content-security-policy': "default-src 'none';frame-ancestors 'none'",
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
    'access-control-allow-origin': origin,
    'x-correlation-id': 'c-1',
  });
});

test('no service sees a session id or an idempotency key', async () => {
  const { send, received } = await gatewayWith();
  const [session, key] = [randomUUID(), randomUUID()];
  await send('POST', '/v1/cart/items', { 'x-session-id': session, 'idempotency-key': key }, line);
  expect(received[0]?.idempotency).toBeDefined();
  expect(JSON.stringify(received)).not.toMatch(new RegExp(`${session}|${key}`));
});

test("a service's problem keeps its further fields", async () => {
  const problem = { code: 'INSUFFICIENT_STOCK', detail: 'Too few.', alternatives: ['a'] } as const;
  const { send } = await gatewayWith({ answer: () => ({ problem }) });
  const reply = await send('POST', '/v1/cart/items', { 'x-correlation-id': 'c-1' }, line);
  expect(reply.headers.get('content-type')).toBe('application/problem+json');
  expect(reply.body).toEqual({
    type: 'about:blank',
    title: 'Conflict',
    status: 409,
    correlationId: 'c-1',
    ...problem,
  });
});

describe('readiness', () => {
  test('names a service that is not running, while the gateway stays healthy', async () => {
    const { send } = await gatewayWith({
      running: ['commerce', 'inventory', 'warehouse-sync', 'webhooks'],
      answer: () => ({ output: { position: 7, followers: [], error: null } }),
    });
    expect(await send('GET', '/ready')).toMatchObject({
      status: 503,
      body: { detail: 'The order-submission service is not running.' },
    });
    expect((await send('GET', '/health')).status).toBe(200);
  });

  test('says why a follower has stopped', async () => {
    const stopped = { source: 'commerce', position: 3, error: 'Event 4 is unknown.' };
    const { send } = await gatewayWith({
      answer: (_, service) => ({
        output: { followers: service === 'inventory' ? [stopped] : [], error: null },
      }),
    });
    expect(await send('GET', '/ready')).toMatchObject({
      status: 503,
      body: { detail: 'The inventory service has stopped following commerce: Event 4 is unknown.' },
    });
  });
});

describe('position tokens', () => {
  test("make another gateway's read wait for the write", async () => {
    const [first, second] = [await gatewayWith(), await gatewayWith()];
    const { headers } = await first.send('POST', '/v1/cart/items', {}, line);
    await second.send('GET', '/v1/cart', {
      'x-holdfast-position': headers.get('x-holdfast-position'),
    });
    expect(second.received[0]?.after).toEqual({ commerce: 7 });
  });

  test('reach no service once changed', async () => {
    const { send, received } = await gatewayWith();
    const { headers } = await send('POST', '/v1/cart/items', {}, line);
    const changed = `9${headers.get('x-holdfast-position')}`;
    const reply = await send('GET', '/v1/cart', { 'x-holdfast-position': changed });
    expect(reply.body).toMatchObject({ status: 400, errors: [{ field: 'X-Holdfast-Position' }] });
    expect(received).toHaveLength(1);
  });
});

describe('under strain', () => {
  test('a request past the bound gets a 503 until there is room', async () => {
    const { asked, answer, release } = heldAnswer();
    const { send } = await gatewayWith({ settings: { api: { maxRequestsInFlight: 1 } }, answer });
    const first = send('GET', '/v1/cart');
    await asked;
    const second = await send('GET', '/v1/cart');
    expect([second.status, second.headers.get('retry-after')]).toEqual([503, '1']);
    expect((await send('GET', '/health')).status).toBe(200);
    release();
    expect((await first).status).toBe(200);
    expect((await send('GET', '/v1/cart')).status).toBe(200);
  });

  test("a write that times out still names the guest's session", async () => {
    const { answer } = heldAnswer();
    const { send } = await gatewayWith({ settings: { api: { requestTimeout: '20ms' } }, answer });
    const reply = await send('POST', '/v1/cart/items', {}, line);
    expect(reply.body).toMatchObject({ status: 503, code: 'UNAVAILABLE' });
    expect(reply.headers.get('x-session-id')).toHaveLength(36);
  });

  test('stopping answers the request in flight first', async () => {
    const { asked, answer, release } = heldAnswer();
    const { send, stop } = await gatewayWith({ answer });
    const inFlight = send('POST', '/v1/cart/items', {}, line);
    await asked;
    const stopped = stop();
    await expect(send('GET', '/v1/cart')).rejects.toThrow('fetch failed');
    release();
    expect((await inFlight).status).toBe(201);
    await stopped;
  });
});

describe('the rate limit', () => {
  const rateLimit = { maxRequests: 1, per: '1h' };
  const from = (address: string) => ({ 'x-forwarded-for': address, 'x-session-id': randomUUID() });

  test('ignores X-Forwarded-For and new sessions, and spares operators and probes', async () => {
    const { send } = await gatewayWith({ settings: { api: { rateLimit } } });
    expect((await send('GET', '/v1/me', from('192.0.2.1'))).status).toBe(200);
    const refused = await send('GET', '/v1/me', from('192.0.2.2'));
    expect(refused.body).toMatchObject({ status: 429, code: 'RATE_LIMITED' });
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(3000);
    expect((await send('GET', '/v1/me', { authorization: 'Bearer wrong' })).status).toBe(429);
    expect((await send('GET', '/v1/me', operator)).status).toBe(200);
    expect((await send('GET', '/health')).status).toBe(200);
  });

  test('tells guests apart behind a trusted proxy', async () => {
    const { send } = await gatewayWith({ settings: { api: { rateLimit, trustProxy: 1 } } });
    expect((await send('GET', '/v1/me', from('192.0.2.1'))).status).toBe(200);
    expect((await send('GET', '/v1/me', from('192.0.2.2'))).status).toBe(200);
    expect((await send('GET', '/v1/me', from('192.0.2.1'))).status).toBe(429);
  });
});

test('only a listed origin may read responses and the session id', async () => {
  const origin = 'https://shop.example';
  const { send } = await gatewayWith({ settings: { api: { corsOrigins: [origin] } } });
  const listed = await send('GET', '/v1/me', { origin });
  const other = await send('GET', '/v1/me', { origin: 'https://other.example' });
  expect(listed.headers.get('access-control-allow-origin')).toBe(origin);
  expect(listed.headers.get('access-control-expose-headers')).toContain('X-Session-Id');
  expect(other.headers.get('access-control-allow-origin')).toBeNull();
  expect((await send('OPTIONS', '/v1/cart/items', { origin })).status).toBe(204);
});

test.each([
  [{ api: { trustProxy: 'somewhere' } }, 'api.trustProxy: Expected'],
  [{ auth: { publicKeyFile: 'no-such-key.pem' } }, 'auth.publicKeyFile: Expected'],
])('%j stops the start with its path', async (settings, message) => {
  await expect(gatewayWith({ settings })).rejects.toThrow(message);
});
