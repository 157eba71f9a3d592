import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { AddressGuard } from './address-guard.io.ts';
import { Courier } from './courier.io.ts';

const receiver = createServer((request, response) => {
  if (request.url !== '/silent') response.writeHead(429, { 'retry-after': '7' }).end();
});
const couriers: Courier[] = [];
let port: number;

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  port = (receiver.address() as AddressInfo).port;
});

afterAll(async () => {
  await Promise.all(couriers.map((courier) => courier.close()));
  await once(receiver.close(), 'close');
});

function courierWith(timeoutMs: number) {
  const checked: string[] = [];
  class WatchedGuard extends AddressGuard {
    override addressesOf(host: string) {
      checked.push(host);
      return super.addressesOf(host);
    }
  }
  const guard = new WatchedGuard(['127.0.0.1/32'], async () => ['127.0.0.1']);
  const courier = new Courier(guard, timeoutMs);
  couriers.push(courier);
  return { courier, checked };
}

test.each(['localhost', '127.0.0.1'])('a connection to %s passes the guard', async (host) => {
  const { courier, checked } = courierWith(30_000);
  const answer = await courier.post(`http://${host}:${port}/`, {}, '{}');
  expect([answer, checked]).toEqual([{ status: 429, retryAfterMs: 7000 }, [host]]);
});

test('a receiver that never answers is given up on', async () => {
  const posting = courierWith(50).courier.post(`http://127.0.0.1:${port}/silent`, {}, '{}');
  await expect(posting).rejects.toThrow(/No answer in 50 ms|Connect Timeout/);
});
