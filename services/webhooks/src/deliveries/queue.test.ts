import { MAX_WEBHOOKS } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { placed, START, typesOf, URL, WebhookBench } from '../webhooks.fixture.ts';
import { deliveries } from './deliveries.ts';

test('with no endpoint nothing is logged', () => {
  const bench = new WebhookBench();
  bench.hear(placed('a'));
  bench.advance(30 * 86_400e3);
  expect(bench.log).toEqual([]);
});

test('each endpoint gets its own types, in order', () => {
  const bench = new WebhookBench();
  const orders = bench.register();
  const both = bench.register(['ORDER_PLACED', 'ORDER_SHIPPED']);
  bench.hear(placed('a'), placed('b', { type: 'ORDER_SHIPPED' }), placed('c'));
  expect(bench.queuedIds(orders)).toEqual(['a', 'c']);
  expect(bench.queuedIds(both)).toEqual(['a', 'b', 'c']);
});

test('an old event that is heard after the registration is not delivered', () => {
  const bench = new WebhookBench();
  const id = bench.register();
  bench.hear(
    placed('old', { timestamp: START - 5001 }),
    placed('slow clock', { timestamp: START - 5000 }),
  );
  expect(bench.queuedIds(id)).toEqual(['slow clock']);
});

test('personal data reaches neither the body nor the log', () => {
  const bench = new WebhookBench();
  const id = bench.register();
  bench.hear(placed('a', { personal: { id: 'a', owner: 'o', details: { notes: 'Ring twice' } } }));
  expect(JSON.parse(bench.queue(id)[0]!.body).payload).toEqual({ orderId: 'a' });
  expect(JSON.stringify(bench.log)).not.toMatch(/Ring twice|personal/);
});

test('a disabled endpoint keeps its backlog, and gets nothing new until it is enabled', () => {
  const bench = new WebhookBench();
  const endpointId = bench.register();
  bench.hear(placed('a'));
  bench.command('CHANGE_WEBHOOK', { endpointId, changes: { enabled: false } });
  expect(bench.hear(placed('b'))).toEqual([]);
  bench.command('CHANGE_WEBHOOK', { endpointId, changes: { enabled: true } });
  bench.hear(placed('c'));
  expect(bench.queuedIds(endpointId)).toEqual(['a', 'c']);
});

test('a full backlog drops new events, counts them, and takes more once it has room', () => {
  const bench = new WebhookBench({ maxBacklog: 2 });
  const id = bench.register();
  bench.hear(placed('a'), placed('b'), placed('c'));
  bench.answer(bench.queue(id)[0]!.deliveryId, 200);
  bench.hear(placed('d'));
  expect(bench.queuedIds(id)).toEqual(['b', 'd']);
  expect(bench.endpoint(id)).toMatchObject({ backlog: 2, droppedCount: 1, lastDroppedAtMs: START });
});

test('retention removes every delivery, and counts only the unsent as dropped', () => {
  const bench = new WebhookBench({ retention: '1h' });
  const id = bench.register();
  bench.hear(placed('a'), placed('b'));
  bench.answer(bench.queue(id)[0]!.deliveryId, 200);
  bench.answer(bench.queue(id)[0]!.deliveryId, 500);
  expect(bench.advance(3600e3 - 1)).toEqual([]);
  expect(typesOf(bench.advance(1))).toEqual(['DELIVERY_FORGOTTEN', 'DELIVERY_EXPIRED']);
  expect(bench.all(deliveries)).toEqual([]);
  expect(bench.endpoint(id)).toMatchObject({ backlog: 0, droppedCount: 1, retryAtMs: null });
});

test('a deleted endpoint gets nothing, and its deliveries go when their retention ends', () => {
  const bench = new WebhookBench({ retention: '1h' });
  const endpointId = bench.register();
  bench.hear(placed('a'));
  bench.command('DELETE_WEBHOOK', { endpointId });
  expect(bench.hear(placed('b'))).toEqual([]);
  expect(bench.answer(bench.queue(endpointId)[0]!.deliveryId, 200)).toEqual([]);
  expect(typesOf(bench.advance(3600e3))).toEqual(['DELIVERY_FORGOTTEN']);
});

test('a resent delivery joins the back of the queue, once', () => {
  const bench = new WebhookBench();
  const endpointId = bench.register();
  bench.hear(placed('a'), placed('b'));
  const { deliveryId } = bench.queue(endpointId)[0]!;
  bench.answer(deliveryId, 200);
  bench.command('RESEND_DELIVERY', { endpointId, deliveryId });
  expect(bench.command('RESEND_DELIVERY', { endpointId, deliveryId }).events).toEqual([]);
  expect(bench.queuedIds(endpointId)).toEqual(['b', 'a']);
  expect(bench.endpoint(endpointId).backlog).toBe(2);
});

test("a resend is refused for another's delivery, a full backlog or a disabled endpoint", () => {
  const bench = new WebhookBench({ maxBacklog: 1 });
  const [id, other] = [bench.register(), bench.register()];
  bench.hear(placed('a'));
  const { deliveryId } = bench.queue(id)[0]!;
  bench.answer(deliveryId, 200);
  bench.hear(placed('b'));
  const resend = (endpointId: string) =>
    bench.command('RESEND_DELIVERY', { endpointId, deliveryId }).decision;
  expect(resend(other)).toMatchObject({ problem: { code: 'NOT_FOUND' } });
  expect(resend(id)).toMatchObject({ problem: { detail: expect.stringMatching(/full backlog/) } });
  bench.command('CHANGE_WEBHOOK', { endpointId: id, changes: { enabled: false } });
  expect(resend(id)).toMatchObject({ problem: { detail: expect.stringMatching(/is disabled/) } });
});

test('the number of endpoints is bounded', () => {
  const bench = new WebhookBench();
  for (let count = 0; count < MAX_WEBHOOKS; count++) bench.register();
  const another = { url: URL, eventTypes: ['ORDER_PLACED'], description: '' };
  expect(bench.command('REGISTER_WEBHOOK', another)).toMatchObject({
    decision: { problem: { code: 'TOO_MANY_WEBHOOKS' } },
    events: [],
  });
});
