import { randomBytes, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { INTERNAL_EXCHANGE, requestAddress } from '@holdfast/runtime';
import { connect } from 'amqplib';
import { eventually, query, startShop } from '../support/index.ts';
import { startOtlpReceiver, type ReceivedSpan } from './otlp-receiver.ts';

const PRODUCT = 'og-kush-1';
const WAREHOUSE_KEY = randomUUID();
const WEBHOOK_SECRET = randomUUID();
const shippingAddress = { name: 'Recipient 5521', line1: '7731 Example Row', city: 'Testerton' };

let shop;
let receiver;

beforeAll(async () => {
  receiver = await startOtlpReceiver();
  shop = await startShop({
    warehouse: { headers: { 'x-api-key': WAREHOUSE_KEY }, webhookSecret: WEBHOOK_SECRET },
    variables: {
      HOLDFAST_LOG_LEVEL: 'debug',
      OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      OTEL_BSP_SCHEDULE_DELAY: '50',
    },
  });
});

afterAll(() => receiver.stop());

/** Each series, as it is written, with its value. */
async function scrape(): Promise<Record<string, number>> {
  const lines = (await shop.operator.read('/metrics')).split('\n');
  const series = lines.filter((line) => /^\w/.test(line)).map((line) => line.split(' '));
  return Object.fromEntries(series.map(([name, value]) => [name, Number(value)]));
}

function linesOf(correlationId: string) {
  const lines = shop.logs.filter((line) => line.includes(correlationId));
  return lines.map((line) => JSON.parse(line));
}

function callersTrace(flags = '01') {
  const [traceId, spanId] = [16, 8].map((bytes) => randomBytes(bytes).toString('hex'));
  return { traceId, spanId, headers: { traceparent: `00-${traceId}-${spanId}-${flags}` } };
}

function spansOf(traceId: string): ReceivedSpan[] {
  return receiver.spans.filter((span) => span.traceId === traceId);
}

/** The span and its ancestors, from the first down. */
function pathTo(span: ReceivedSpan): ReceivedSpan[] {
  const parent = spansOf(span.traceId).find(({ spanId }) => spanId === span.parentSpanId);
  return [...(parent ? pathTo(parent) : []), span];
}

describe('traces', () => {
  test('each of many checkouts at once has its own trace, down to the warehouse', async () => {
    const shoppers = Array.from({ length: 8 }, () => ({ guest: shop.guest(), ...callersTrace() }));
    await Promise.all(shoppers.map(({ guest }) => guest.add(PRODUCT, 1)));
    const orders = await Promise.all(
      shoppers.map(({ guest, headers }) => guest.checkout({ shippingAddress }, headers)),
    );

    for (const [index, { traceId, spanId }] of shoppers.entries()) {
      const { body, headers } = orders[index];
      const path = await eventually(() => {
        const spans = pathTo(spansOf(traceId).find(({ name }) => name === 'submit to warehouse'));
        expect(spans[0].parentSpanId).toBe(spanId);
        return spans;
      });
      expect(path.map(({ service, name }) => `${service}: ${name}`)).toEqual([
        'gateway: POST /v1/cart/checkout',
        'commerce: PURCHASE_CART',
        'inventory: process CHECKOUT_REQUESTED',
        'commerce: process HOLD_ENDED, ORDER_COMMITTED',
        'order-submission: process ORDER_RELEASED',
        'order-submission: submit to warehouse',
      ]);
      expect(path.map(({ attributes }) => attributes['holdfast.correlation_id'])).toEqual([
        ...Array(5).fill(headers['x-correlation-id']),
        undefined,
      ]);
      expect(path.at(-1).attributes).toEqual({
        'holdfast.order_id': body.id,
        'holdfast.warehouse_id': 'main',
        'holdfast.outcome': 'accepted',
      });
    }

    for (const service of ['commerce', 'inventory', 'order-submission']) {
      const log = JSON.stringify(await query(shop.databaseUrl(service), 'SELECT * FROM events'));
      expect(log).toContain(orders[0].headers['x-correlation-id']);
      expect(shoppers.filter(({ traceId }) => log.includes(traceId))).toEqual([]);
    }
  });

  test('an unsampled request has no span, and a bad traceparent begins a new trace', async () => {
    const unsampled = callersTrace('00');
    await shop.guest().add(PRODUCT, 1, { ...unsampled.headers, 'x-correlation-id': 'unsampled' });
    await shop.guest().add(PRODUCT, 1, { traceparent: 'nonsense', 'x-correlation-id': 'afresh' });
    const marked = (id) =>
      receiver.spans.filter(({ attributes }) => attributes['holdfast.correlation_id'] === id);
    await eventually(() =>
      expect(marked('afresh').map(({ service }) => service)).toEqual(
        expect.arrayContaining(['gateway', 'commerce', 'inventory']),
      ),
    );
    expect(marked('afresh').filter(({ parentSpanId }) => !parentSpanId)).toMatchObject([
      { service: 'gateway', name: 'POST /v1/cart/items', failed: false },
    ]);
    expect(marked('unsampled')).toEqual([]);
  });
});

describe('metrics', () => {
  test('only an operator may read them', async () => {
    expect((await shop.stranger().get('/metrics')).status).toBe(401);
    expect((await shop.customer().get('/metrics')).status).toBe(403);
    const { headers } = await shop.operator.get('/metrics');
    expect(headers['content-type']).toBe('text/plain; version=0.0.4; charset=utf-8');
  });

  test('requests count by route and refusals by code, whatever the caller sends', async () => {
    const before = await scrape();
    await shop.guest().add(PRODUCT, 9999);
    await shop.guest().add('no-such-product', 1);
    await shop.guest().get('/no-such-path');
    const after = await scrape();
    const rise = (series) => after[series] - (before[series] ?? 0);
    expect(rise('holdfast_http_request_duration_seconds_count{route="addToCart"}')).toBe(2);
    expect(rise('holdfast_http_request_duration_seconds_count{route="none"}')).toBe(1);
    for (const code of ['INSUFFICIENT_STOCK', 'UNKNOWN_PRODUCT', 'NOT_FOUND']) {
      expect(rise(`holdfast_http_refusals_total{code="${code}"}`)).toBe(1);
    }
    expect(Object.keys(after).join()).not.toContain('no-such');
  });

  test.each(['alerts.yml', 'dashboard.json'])('%s names only what is served', async (file) => {
    const path = new URL(`../../infra/monitoring/${file}`, import.meta.url);
    const text = readFileSync(path, 'utf8').replaceAll('\\"', '"');
    await Promise.all(['/health', '/ready', '/metrics'].map((each) => shop.operator.read(each)));
    const served = Object.keys(await scrape());
    const uses = [...text.matchAll(/(?:by \(([^)]*)\)\s*\((?:\w+\()?)?(holdfast_\w+)({.*?})?/g)];
    expect(uses.length).toBeGreaterThan(10);
    for (const [, grouping = '', name, selector = ''] of uses) {
      const series = served.filter((each) => each.startsWith(`${name}{`)).join() || `no ${name}`;
      const values = [...selector.matchAll(/(\w+)[=!]~?"(.*?)"/g)].flatMap(([, label, choice]) =>
        choice.split('|').map((value) => `${label}="${value}"`),
      );
      const labels = (grouping.match(/\w+/g) ?? []).map((label) => `${label}="`);
      for (const part of [`${name}{`, ...labels, ...values]) expect(series).toContain(part);
    }
  });

  test('a parked message and a warehouse that is down show', async () => {
    const broker = await connect(shop.amqpUrl);
    const channel = await broker.createConfirmChannel();
    channel.publish(INTERNAL_EXCHANGE, requestAddress('inventory'), Buffer.from('not JSON'));
    await channel.waitForConfirms();
    await broker.close();
    await shop.warehouse.stop();
    await shop.sync();
    const customer = shop.customer();
    await customer.add(PRODUCT, 1);
    const { body: order } = await customer.checkout({ shippingAddress });

    const figures = await eventually(async () => {
      const now = await scrape();
      expect(now).toMatchObject({
        'holdfast_parked_messages{service="inventory"}': 1,
        'holdfast_parked_messages{service="commerce"}': 0,
        'holdfast_outbox_depth{service="commerce"}': 0,
        'holdfast_follower_lag_events{service="inventory",source="commerce"}': 0,
        'holdfast_snapshot_stale{warehouse="main"}': 1,
        'holdfast_submission_backlog{warehouse="main"}': 1,
      });
      return now;
    });
    expect(figures['holdfast_snapshot_age_seconds{warehouse="main"}']).toBeGreaterThan(0);
    expect(figures['holdfast_submission_oldest_age_seconds{warehouse="main"}']).toBeGreaterThan(0);
    await eventually(() =>
      expect(linesOf(order.id)).toContainEqual(
        expect.objectContaining({ correlationId: order.id, level: 40, warehouseId: 'main' }),
      ),
    );
  });

  test('a service that is down reads 0, and its figures are left out', async () => {
    await shop.stop('order-submission');
    const figures = await scrape();
    expect(figures).toMatchObject({
      'holdfast_service_up{service="order-submission"}': 0,
      'holdfast_service_up{service="commerce"}': 1,
      'holdfast_snapshot_stale{warehouse="main"}': 1,
    });
    const unknown = /^holdfast_(submission|follower_lag.*order-sub|outbox.*order-sub)/;
    expect(Object.keys(figures).filter((series) => unknown.test(series))).toEqual([]);
  });
});

describe('logs', () => {
  test('a request has a line with its correlation id wherever it was answered', async () => {
    const correlationId = randomUUID();
    const { traceId, headers } = callersTrace();
    await shop.guest().add('no-such-product', 1, { ...headers, 'x-correlation-id': correlationId });
    await eventually(() => expect(linesOf(correlationId)).toHaveLength(2));
    const both = { correlationId, traceId, code: 'UNKNOWN_PRODUCT' };
    expect(linesOf(correlationId).sort((one, other) => one.level - other.level)).toMatchObject([
      { ...both, name: 'commerce', level: 20, type: 'ADD_TO_CART' },
      { ...both, name: 'gateway', level: 30, route: 'addToCart', status: 404 },
    ]);
  });

  test('a failure is a warning with its reason', async () => {
    await shop.stop('order-submission');
    const { body } = await shop.operator.get('/v1/admin/submission-queues');
    await eventually(() =>
      expect(linesOf(body.correlationId)).toMatchObject([
        { level: 40, status: 503, reason: 'The order-submission service is not running.' },
      ]),
    );
  });

  test('no line or span holds a key, token, session id, password or address', async () => {
    const [guest, token] = [shop.guest(), shop.token({ sub: 'customer-1' })];
    const wrongKey = randomUUID();
    await guest.add(PRODUCT, 1);
    await guest.checkout({ shippingAddress: { ...shippingAddress, 'bad field': 'x' } });
    await guest.checkout({ shippingAddress });
    await guest.get(`/${guest.sessionId}?token=${token}`);
    for (const secret of [token, `${token}x`, wrongKey]) {
      await guest.get('/v1/cart', { authorization: `Bearer ${secret}` });
    }
    // The one thing that a caller can put in a line is the correlation id.
    for (const secret of [shop.operatorKey, WAREHOUSE_KEY, WEBHOOK_SECRET]) {
      await guest.get('/v1/cart', { 'x-correlation-id': secret, ...callersTrace('00').headers });
    }
    await eventually(() => expect(linesOf('"correlationId":"[redacted]"')).toHaveLength(6));

    const passwords = [shop.amqpUrl, shop.variables.DATABASE_URL].map(
      (url) => new URL(url).password,
    );
    const secrets = [shop.operatorKey, token, wrongKey, guest.sessionId, ...passwords];
    secrets.push(WAREHOUSE_KEY, WEBHOOK_SECRET, ...Object.values(shippingAddress));
    const written = shop.logs.join('\n') + JSON.stringify(receiver.spans);
    expect(secrets.filter((secret) => written.includes(secret))).toEqual([]);
  });
});
