import { expect, test } from '@jest/globals';
import { nextAttemptAtMs } from '../endpoints/endpoints.ts';
import { placed, START, WebhookBench } from '../webhooks.fixture.ts';

function twoQueued() {
  const bench = new WebhookBench({ retryDelays: ['5s', '1m'] });
  const endpointId = bench.register();
  bench.hear(placed('a'), placed('b'));
  const { deliveryId } = bench.queue(endpointId)[0]!;
  const waitMs = () => Math.max(0, nextAttemptAtMs(bench.endpoint(endpointId)) - START);
  return { bench, endpointId, deliveryId, waitMs };
}

test.each([
  [200, 'DELIVERY_SUCCEEDED'],
  [299, 'DELIVERY_SUCCEEDED'],
  [300, 'DELIVERY_DEFERRED'],
  [404, 'DELIVERY_DEFERRED'],
  [500, 'DELIVERY_DEFERRED'],
  [null, 'DELIVERY_DEFERRED'],
])('the status %s gives %s', (status, type) => {
  const { bench, deliveryId } = twoQueued();
  expect(bench.answer(deliveryId, status)).toEqual([type]);
});

test('the queue waits behind a delivery through its retries, and moves on after the last', () => {
  const { bench, endpointId, deliveryId, waitMs } = twoQueued();
  for (const delayMs of [5000, 60_000]) {
    bench.answer(deliveryId, 500);
    expect([waitMs(), bench.queuedIds(endpointId)]).toEqual([delayMs, ['a', 'b']]);
  }
  expect(bench.answer(deliveryId, 500)).toEqual(['DELIVERY_FAILED']);
  expect([waitMs(), bench.queuedIds(endpointId)]).toEqual([0, ['b']]);
});

test.each([
  [1000, 5000],
  [90_000, 90_000],
  [86_400e3, 3600e3],
])('Retry-After of %i ms gives a wait of %i', (retryAfterMs, expectedMs) => {
  const { bench, deliveryId, waitMs } = twoQueued();
  bench.answer(deliveryId, 429, retryAfterMs);
  expect(waitMs()).toBe(expectedMs);
});

test('410 disables the endpoint and loses nothing', () => {
  const { bench, endpointId, deliveryId, waitMs } = twoQueued();
  bench.answer(deliveryId, 410);
  expect([waitMs(), bench.endpoint(endpointId).disabledReason]).toEqual([Infinity, 'gone']);
  bench.command('CHANGE_WEBHOOK', { endpointId, changes: { enabled: true } });
  expect([waitMs(), bench.queuedIds(endpointId)]).toEqual([0, ['a', 'b']]);
});

test('a late 410 from the old URL does not disable the new one', () => {
  const { bench, endpointId, deliveryId, waitMs } = twoQueued();
  bench.command('CHANGE_WEBHOOK', { endpointId, changes: { url: 'https://moved.example' } });
  expect(bench.answer(deliveryId, 410)).toEqual(['DELIVERY_DEFERRED']);
  expect(waitMs()).toBe(0);
});

test('resending a pending delivery ends the wait', () => {
  const { bench, endpointId, deliveryId, waitMs } = twoQueued();
  bench.answer(deliveryId, 500);
  bench.command('RESEND_DELIVERY', { endpointId, deliveryId });
  expect([waitMs(), bench.queuedIds(endpointId)]).toEqual([0, ['a', 'b']]);
});
