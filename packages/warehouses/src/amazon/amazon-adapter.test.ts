import { warehouseSettings } from '@holdfast/contracts';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { all, connect, ORDER, orderOf, reportOn } from '../adapter.fixture.ts';
import { createAdapter, orderLimits, paceTerms } from '../index.ts';

const amazon = (options, settings) => connect({ protocol: 'amazon', ...options }, settings);
const tea = (quantity) => ({ itemId: 'TEA-1', sku: 'TEA-1', batchId: null, quantity });
const summaries = (...inventorySummaries) => ({ body: { payload: { inventorySummaries } } });
const teaIn = (pages) => pages[0].rows.find(({ sku }) => sku === 'TEA-1').quantity;

describe('signing in', () => {
  afterEach(() => jest.restoreAllMocks());

  test('one token serves concurrent calls, and is renewed before its hour is over', async () => {
    const { warehouse, stopping } = await amazon();
    let nowMs = 0;
    const context = { pace: (call) => call(), nowMs: () => nowMs, signal: stopping.signal };
    const adapter = createAdapter(warehouseSettings.parse(warehouse.settings), context);
    const signIns = () => warehouse.stats.requests - warehouse.stats.byRoute.inventory;
    await Promise.all([all(adapter.pull()), all(adapter.pull()), all(adapter.pull())]);
    nowMs = 54 * 60e3;
    await all(adapter.pull());
    expect(signIns()).toBe(1);
    nowMs = 56 * 60e3;
    await all(adapter.pull());
    expect(signIns()).toBe(2);
  });

  test('a token that Amazon turns away is replaced on the next call', async () => {
    const { adapter, warehouse } = await amazon();
    await all(adapter.pull());
    // Only the server reads this clock, so the adapter still trusts its token.
    jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 3601e3);
    const order = { ...ORDER, items: [tea(1)] };
    await expect(adapter.submit(order)).rejects.toMatchObject({ kind: 'notDone' });
    expect(await adapter.submit(order)).toEqual({ outcome: 'accepted' });
    expect(warehouse.books.totals).toMatchObject({ ordersReceived: 1, repeats: 0 });
  });

  test('wrong credentials send no order, and are named but not quoted', async () => {
    const { adapter, warehouse } = await amazon({}, { refreshToken: 'Atzr|revoked' });
    const error = await adapter.submit({ ...ORDER, items: [tea(1)] }).catch((thrown) => thrown);
    expect(error).toMatchObject({
      kind: 'notDone',
      message: expect.stringMatching(/invalid_grant/),
    });
    expect(error.message).toContain('refreshToken');
    expect(error.message).not.toContain('revoked');
    expect(warehouse.stats.byRoute.order).toBe(0);
  });
});

describe('settings', () => {
  test("by default pulls and orders each keep to Amazon's 2 requests a second", async () => {
    const settings = warehouseSettings.parse((await amazon()).warehouse.settings);
    for (const use of ['pulls', 'orders']) {
      expect(paceTerms(settings, use).limit).toEqual({ maxRequests: 2, perMs: 1000 });
    }
    expect(orderLimits(settings)).toEqual({ maxLines: 100, maxUnits: 250 });
  });

  test('a maxSnapshotAge that a healthy count would pass is refused', async () => {
    const written = { ...(await amazon()).warehouse.settings, countLag: '15m' };
    const parse = (maxSnapshotAge) => warehouseSettings.safeParse({ ...written, maxSnapshotAge });
    expect(parse('20m').error.issues).toMatchObject([{ path: ['maxSnapshotAge'] }]);
    expect(parse('21m').success).toBe(true);
  });
});

test('after a 429 it waits for one request at the rate that Amazon last gave', async () => {
  const { adapter, warehouse } = await amazon({ rateLimit: { maxRequests: 1, perMs: 50_000 } });
  await all(adapter.pull());
  await expect(all(adapter.pull())).rejects.toMatchObject({
    kind: 'throttled',
    retryAfterMs: 50_000,
  });
  expect(await adapter.submit({ ...ORDER, items: [tea(1)] })).toEqual({ outcome: 'accepted' });
  expect(warehouse.stats.throttled).toBe(1);
});

describe('stock', () => {
  test('only fulfillable units count, and a missing figure is not 0', async () => {
    const { adapter, warehouse } = await amazon();
    warehouse.script(
      'inventory',
      summaries(
        { sellerSku: 'A', totalQuantity: 90, inventoryDetails: { fulfillableQuantity: 4 } },
        { sellerSku: 'B', totalQuantity: 90 },
        { asin: 'B000', inventoryDetails: { fulfillableQuantity: 4 } },
      ),
    );
    const [{ rows, warnings }] = await all(adapter.pull());
    expect(rows).toMatchObject([
      { sku: 'A', quantity: 4 },
      { sku: 'B', quantity: null },
    ]);
    expect(warnings).toHaveLength(2);
  });

  test("a page's expired token fails the pull", async () => {
    const { adapter, warehouse } = await amazon({ pageSize: 2 });
    const pages = adapter.pull();
    await pages.next();
    warehouse.setClockOffset(31_000);
    await expect(pages.next()).rejects.toThrow('expired');
  });

  test('an answer that does not tell the time fails the pull', async () => {
    const { adapter, warehouse } = await amazon();
    warehouse.script('inventory', { headers: { date: 'soon' } });
    await expect(all(adapter.pull())).rejects.toThrow('Date header');
  });

  test.each([-3600e3, 0, 3600e3])(
    'a late count is never dated after an order that it lacks, with a clock off by %i ms',
    async (clockOffsetMs) => {
      const { adapter, warehouse } = await amazon({ countLagMs: 600e3, clockOffsetMs });
      await adapter.submit(await orderOf(adapter, { 'TEA-1': 2 }));
      warehouse.runBatch();
      const { allocatedAtMs } = await reportOn(adapter);
      expect(allocatedAtMs).toBeGreaterThanOrEqual(warehouse.books.orders()[0].allocatedAt);

      warehouse.setClockOffset(clockOffsetMs + 500e3);
      const late = await all(adapter.pull());
      expect(teaIn(late)).toBe(10);
      expect(late[0].asOfMs).toBeLessThan(allocatedAtMs);

      warehouse.setClockOffset(clockOffsetMs + 700e3);
      const askedAtMs = warehouse.nowMs();
      const caughtUp = await all(adapter.pull());
      expect(teaIn(caughtUp)).toBe(8);
      expect(caughtUp[0].asOfMs).toBeGreaterThan(allocatedAtMs);
      // It may also be quite fresh, so a receipt up to now must not be added to it again.
      expect(caughtUp.at(-1).asOfMs).toBeGreaterThanOrEqual(askedAtMs);
    },
  );
});

describe('orders', () => {
  const address = (change) => ({ shippingAddress: { ...ORDER.shippingAddress, ...change } });

  test.each([
    [{ items: [tea(251)] }, 'this one has 1 and 251'],
    [{ items: Array(101).fill(tea(1)) }, 'this one has 101 and 101'],
    [{ items: [{ ...tea(1), sku: 'x'.repeat(51) }] }, 'SKUs of at most 50'],
    [{ orderId: 'x'.repeat(41) }, 'ids of at most 40'],
    [{ shippingAddress: null }, 'name, line1, city, postalCode, country'],
    [address({ postalCode: ' ' }), "address's postalCode."],
    [address({ country: 'France' }), 'two-letter code'],
  ])('what Amazon cannot take is refused without a request (%#)', async (change, reason) => {
    const { adapter, warehouse } = await amazon();
    expect(await adapter.submit({ ...ORDER, items: [tea(1)], ...change })).toEqual({
      outcome: 'refused',
      reason: expect.stringContaining(reason),
    });
    expect(warehouse.stats.requests).toBe(0);
  });

  test('an order at both limits is taken', async () => {
    const { adapter } = await amazon();
    const items = [...Array(99).fill(tea(1)), tea(151)];
    expect(await adapter.submit({ ...ORDER, items })).toEqual({ outcome: 'accepted' });
  });

  test('in Japan the city goes into the first line', async () => {
    const { adapter, warehouse } = await amazon();
    const tokyo = address({ country: 'jp', city: '港区', line1: '1-2-3', company: 'Lee KK' });
    await adapter.submit({ ...ORDER, items: [tea(1)], ...tokyo });
    expect(warehouse.books.orders()[0].shippingAddress).toEqual({
      name: 'Ann Lee',
      addressLine1: '港区 1-2-3',
      addressLine2: 'Lee KK',
      stateOrRegion: 'CA',
      postalCode: '94607',
      countryCode: 'JP',
    });
  });

  test.each([400, 404])('a refusal stands if the id is unknown by a %i', async (status) => {
    const { adapter, warehouse } = await amazon();
    warehouse.script('orders', { status });
    expect(await adapter.submit({ ...ORDER, items: [{ ...tea(1), sku: 'NONE' }] })).toEqual({
      outcome: 'refused',
      reason: expect.stringContaining('NONE is not known'),
    });
  });

  test.each([{ status: 503 }, { body: { payload: {} } }])(
    'a repeat is not taken for a refusal when the look-up fails (%#)',
    async (answer) => {
      const { adapter, warehouse } = await amazon();
      const order = { ...ORDER, items: [tea(1)] };
      await adapter.submit(order);
      warehouse.script('orders', answer);
      await expect(adapter.submit(order)).rejects.toMatchObject({ kind: 'unknown' });
    },
  );

  test("somebody else's order under our id is not ours", async () => {
    const { adapter } = await amazon();
    await adapter.submit({ ...ORDER, orderId: 'theirs', items: [tea(1)] });
    expect(await adapter.submit({ ...ORDER, items: [tea(1)] })).toMatchObject({
      outcome: 'refused',
    });
  });

  test('a 200 to a cancellation frees nothing until the order shows it', async () => {
    const { adapter, warehouse } = await amazon();
    await adapter.submit({ ...ORDER, items: [tea(1)] });
    warehouse.script('cancel', { status: 200, times: 2 });
    await expect(adapter.cancel(ORDER.submissionId)).rejects.toMatchObject({ kind: 'unknown' });
    warehouse.runBatch();
    expect(await adapter.cancel(ORDER.submissionId)).toBe('tooLate');
  });
});
