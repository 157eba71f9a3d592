import { warehouseSettings } from '@holdfast/contracts';
import { PROTOCOL_NAMES, startSimulatedWarehouse } from '@holdfast/simulators';
import { describe, expect, test } from '@jest/globals';
import { all, connect, ORDER, orderOf, reportOn, STOCK } from './adapter.fixture.ts';

// What the services rely on. Every protocol that the simulated warehouse speaks is held to it.
describe.each(PROTOCOL_NAMES)('the %s adapter', (protocol) => {
  const counts = async (adapter) => {
    const rows = (await all(adapter.pull())).flatMap((page) => page.rows);
    return Object.fromEntries(rows.map(({ sku, quantity }) => [sku, quantity]));
  };

  test('is the one that its server asks for', async () => {
    const warehouse = await startSimulatedWarehouse({ protocol });
    await warehouse.stop();
    expect(warehouseSettings.parse(warehouse.settings).adapter).toBe(protocol);
  });

  test('pulls every product once, across pages', async () => {
    const { adapter } = await connect({ protocol, pageSize: 2 });
    const pages = await all(adapter.pull());
    expect(pages.length).toBeGreaterThan(1);
    expect(pages.flatMap(({ warnings }) => warnings)).toEqual([]);
    expect(pages.flatMap(({ rows }) => rows)).toMatchObject(
      STOCK.map(({ sku, name, quantity }) => ({ sku, name, quantity })),
    );
  });

  test('fails a pull whose page is unreadable, and never takes it for empty', async () => {
    const { adapter, warehouse } = await connect({ protocol, pageSize: 2 });
    warehouse.script('inventory', {}, { status: 200, body: { unexpected: true } });
    await expect(all(adapter.pull())).rejects.toMatchObject({ kind: 'unknown' });
  });

  test('delivers an order with its lines', async () => {
    const { adapter, warehouse } = await connect({ protocol });
    expect(await adapter.submit(await orderOf(adapter, { 'TEA-1': 2, 'MUG-1': 1 }))).toEqual({
      outcome: 'accepted',
    });
    expect(warehouse.books.orders()).toMatchObject([
      {
        id: ORDER.submissionId,
        nabisOrderId: ORDER.orderId,
        items: [
          { id: 'tea', quantity: 2 },
          { id: 'mug', quantity: 1 },
        ],
      },
    ]);
  });

  test.each([
    ['a 500', { status: 500, work: true }],
    ['a broken connection', { reset: true }],
  ])('knows the repeat of an order that arrived before %s', async (_, answer) => {
    const { adapter, warehouse, restart } = await connect({ protocol });
    const order = await orderOf(adapter, { 'TEA-1': 2 });
    warehouse.script('order', answer);
    await expect(adapter.submit(order)).rejects.toMatchObject({ kind: 'unknown' });
    expect(await restart().submit(order)).toEqual({ outcome: 'duplicate' });
    expect([...warehouse.books.unitsByOrder()]).toEqual([[ORDER.orderId, 2]]);
  });

  test("gives a refusal in the warehouse's words, without the customer's", async () => {
    const { adapter, warehouse } = await connect({ protocol });
    const message = `No carrier serves ${ORDER.shippingAddress.line1}`;
    warehouse.script('order', { status: 400, body: { errors: [{ code: 'Bad', message }] } });
    expect(await adapter.submit(await orderOf(adapter, { 'TEA-1': 2 }))).toEqual({
      outcome: 'refused',
      reason: expect.stringContaining('No carrier serves ***'),
    });
  });

  test('follows an order until it is shipped', async () => {
    const { adapter, warehouse } = await connect({ protocol });
    await adapter.submit(await orderOf(adapter, { 'TEA-1': 2 }));
    expect(await reportOn(adapter)).toMatchObject({ status: 'accepted', shortages: [] });
    warehouse.runBatch();
    expect(await reportOn(adapter)).toMatchObject({ status: 'allocated', shortages: [] });
    expect(await counts(adapter)).toMatchObject({ 'TEA-1': 8 });
    warehouse.runBatch();
    expect(await reportOn(adapter)).toMatchObject({ status: 'shipped', shortages: [] });
    expect(await counts(adapter)).toMatchObject({ 'TEA-1': 8 });
  });

  test('lists a change from the time that its report gives, and not long after', async () => {
    const { adapter, warehouse } = await connect({ protocol });
    await adapter.submit(await orderOf(adapter, { 'TEA-1': 2 }));
    warehouse.setClockOffset(3600e3);
    warehouse.runBatch();
    const { updatedAtMs } = await reportOn(adapter);
    expect(await reportOn(adapter, updatedAtMs - 60e3)).toMatchObject({ status: 'allocated' });
    expect(await reportOn(adapter, updatedAtMs + 3600e3)).toBeUndefined();
  });

  test('never reports as filled the units that were not there', async () => {
    const { adapter, warehouse } = await connect({ protocol });
    const order = await orderOf(adapter, { 'TEA-1': 7, 'MUG-1': 1 });
    await adapter.submit(order);
    warehouse.setStock([{ id: 'tea', quantity: 4 }]);
    warehouse.runBatch();
    warehouse.runBatch();
    const { status, shortages } = await reportOn(adapter);
    const [{ itemId, sku }] = order.items;
    const short = { itemId: expect.stringMatching(`^(${itemId}|${sku})$`), quantity: 3 };
    // A warehouse either gives up on the missing units, or keeps the order waiting for them.
    expect(shortages).toMatchObject(status === 'accepted' ? [] : [short]);
  });

  test('cancels an order, after a restart too, and again if the answer was lost', async () => {
    const { adapter, warehouse, restart } = await connect({ protocol });
    await adapter.submit(await orderOf(adapter, { 'TEA-1': 2 }));
    expect(await restart().cancel(ORDER.submissionId)).toBe('cancelled');
    expect(await adapter.cancel(ORDER.submissionId)).toBe('cancelled');
    expect(warehouse.books.orders()).toMatchObject([{ status: 'cancelled' }]);
    expect(await reportOn(adapter)).toMatchObject({ status: 'cancelled' });
  });

  test('says when a cancellation is too late, or names no order', async () => {
    const { adapter, warehouse } = await connect({ protocol });
    expect(await adapter.cancel(ORDER.submissionId)).toBe('unknownOrder');
    await adapter.submit(await orderOf(adapter, { 'TEA-1': 2 }));
    warehouse.runBatch();
    expect(await adapter.cancel(ORDER.submissionId)).toBe('tooLate');
  });

  test("reports the warehouse's own cancellation", async () => {
    const { adapter, warehouse } = await connect({ protocol });
    await adapter.submit(await orderOf(adapter, { 'TEA-1': 2 }));
    warehouse.withdraw(ORDER.submissionId);
    expect(await reportOn(adapter)).toMatchObject({ status: 'cancelled' });
  });

  test.each([
    [429, 'throttled'],
    [403, 'notDone'],
    [503, 'unknown'],
  ])('throws a %i as %s from inside the pace, and does not retry', async (status, kind) => {
    const { adapter, warehouse, paced } = await connect({ protocol });
    const order = await orderOf(adapter, { 'TEA-1': 2 });
    warehouse.script('order', { status });
    await expect(adapter.submit(order)).rejects.toMatchObject({ kind });
    expect([warehouse.stats.byRoute.order, paced.at(-1)]).toEqual([1, kind]);
  });

  test('paces every request for stock and orders', async () => {
    const { adapter, warehouse, paced } = await connect({ protocol, pageSize: 2 });
    await adapter.submit(await orderOf(adapter, { 'TEA-1': 2 }));
    await reportOn(adapter);
    await adapter.cancel(ORDER.submissionId);
    const served = Object.values(warehouse.stats.byRoute).reduce((sum, count) => sum + count);
    expect(paced.length).toBeGreaterThanOrEqual(served);
  });

  test('knows that a warehouse that is down did nothing', async () => {
    const { adapter, warehouse, restart } = await connect({ protocol });
    const order = await orderOf(adapter, { 'TEA-1': 2 });
    await warehouse.stop();
    await expect(restart().submit(order)).rejects.toMatchObject({ kind: 'notDone' });
  });

  test('cuts off a request in flight when the service stops', async () => {
    const { adapter, warehouse, stopping } = await connect({ protocol });
    const order = await orderOf(adapter, { 'TEA-1': 2 });
    const held = warehouse.hold('order');
    const submitted = adapter.submit(order);
    await held.arrived;
    stopping.abort();
    await expect(submitted).rejects.toMatchObject({ kind: 'unknown' });
  });
});
