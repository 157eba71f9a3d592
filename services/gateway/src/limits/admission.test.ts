import { LIMITS } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { gatewayWith, heldAnswer } from '../gateway.fixture.ts';
import { Admission, MAX_BODY_BYTES, Overloaded } from './admission.ts';

/** Sends all at once. `shed` resolves when each has either been refused or reached a service. */
function rush(count: number, send: () => Promise<Response>, received: unknown[]) {
  const [before, refused] = [received.length, []];
  const statuses = Array.from({ length: count }, async () => {
    const response = await send();
    await response.arrayBuffer();
    if (!response.ok) refused.push(`${response.status} ${response.headers.get('retry-after')}`);
    return response.status;
  });
  async function shed() {
    while (refused.length + received.length - before < count) await new Promise(setImmediate);
    return refused;
  }
  return { shed: shed(), statuses: Promise.all(statuses) };
}

test('a rush on one route is shed before any service, and leaves room for another', async () => {
  const { answer, release } = heldAnswer();
  const settings = { api: { maxRequestsInFlight: 10 } };
  const { url, received } = await gatewayWith({ settings, answer });
  const get = (path: string, count: number) => rush(count, () => fetch(url + path), received);

  const carts = get('/v1/cart', 50);
  expect(await carts.shed).toEqual(Array(45).fill('503 1'));
  const orders = get('/v1/orders', 5);
  expect(await orders.shed).toEqual([]);
  expect(await get('/v1/credit', 1).shed).toEqual(['503 1']);

  release();
  expect((await carts.statuses).filter((status) => status === 200)).toHaveLength(5);
  expect(await orders.statuses).toEqual(Array(5).fill(200));
  expect(await get('/v1/cart', 5).statuses).toEqual(Array(5).fill(200));
});

test('large bodies are shed past their bound, while small ones pass', async () => {
  const { answer, release } = heldAnswer();
  const { url, received } = await gatewayWith({ answer });
  const headers = { 'content-type': 'application/json' };
  const post = (body: string) => {
    const send = () => fetch(`${url}/v1/cart/restore`, { method: 'POST', headers, body });
    return rush(1, send, received).shed;
  };
  const large = '{}'.padEnd(LIMITS.jsonBytes);

  for (let bytes = 0; bytes < MAX_BODY_BYTES; bytes += large.length) {
    expect(await post(large)).toEqual([]);
  }
  expect(await post(large)).toEqual(['503 1']);
  expect(await post('{}')).toEqual([]);
  release();
});

test('a request that leaves gives back the room of its body', () => {
  const admission = new Admission(10, 10_000);
  const [first, second] = [admission.enter('add'), admission.enter('add')];
  first.holdBody(MAX_BODY_BYTES / 2);
  first.holdBody(MAX_BODY_BYTES);
  expect(() => second.holdBody(MAX_BODY_BYTES)).toThrow(Overloaded);
  first.leave();
  expect(() => second.holdBody(MAX_BODY_BYTES)).not.toThrow();
});
