import { expect, test } from '@jest/globals';
import { gatewayWith, heldAnswer, OPERATOR_KEY } from '../gateway.fixture.ts';

const AT_REST = { error: null, position: 50, outboxDepth: 0, parkedCount: 0, job: null };

async function scrape(url: string) {
  const headers = { authorization: `Bearer ${OPERATOR_KEY}` };
  return (await (await fetch(`${url}/metrics`, { headers })).text()).split('\n');
}

test('a follower is as far behind as its source is ahead', async () => {
  const followers = [
    { source: 'commerce', position: 8, error: 'It cannot be applied.' },
    { source: 'warehouse-sync', position: 3, error: null },
  ];
  const { url } = await gatewayWith({
    running: ['commerce', 'inventory'],
    answer: (_, service) => ({
      output: {
        ...AT_REST,
        followers: [],
        ...(service === 'inventory' && { position: 20, outboxDepth: 4, followers }),
      },
    }),
  });
  const lines = await scrape(url);
  expect(lines.filter((line) => /^holdfast_(follower|outbox|log)/.test(line))).toEqual([
    'holdfast_log_position{service="commerce"} 50',
    'holdfast_log_position{service="inventory"} 20',
    'holdfast_outbox_depth{service="commerce"} 0',
    'holdfast_outbox_depth{service="inventory"} 4',
    'holdfast_follower_lag_events{service="inventory",source="commerce"} 42',
    'holdfast_follower_stopped{service="inventory",source="commerce"} 1',
    'holdfast_follower_stopped{service="inventory",source="warehouse-sync"} 0',
  ]);
});

test('a full gateway with a frozen service still answers a scrape', async () => {
  const { asked, release, answer } = heldAnswer();
  const settings = { api: { maxRequestsInFlight: 1 } };
  const { url, send } = await gatewayWith({ settings, running: ['commerce'], answer });
  const waiting = send('GET', '/v1/cart');
  await asked;
  await send('GET', '/v1/cart');
  expect(await scrape(url)).toEqual(
    expect.arrayContaining([
      'holdfast_service_up{service="commerce"} 0',
      'holdfast_http_refusals_total{code="UNAVAILABLE"} 1',
    ]),
  );
  release();
  await waiting;
});
