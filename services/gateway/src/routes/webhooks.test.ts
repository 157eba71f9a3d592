import { invalidField } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { gatewayWith, OPERATOR_KEY } from '../gateway.fixture.ts';

const operator = { authorization: `Bearer ${OPERATOR_KEY}` };
const terms = { url: 'https://receiver.example/', eventTypes: ['ORDER_PLACED'] };

test.each([
  ['POST', '/v1/admin/webhooks'],
  ['PATCH', '/v1/admin/webhooks/w-1'],
])('%s %s changes nothing if the guard refuses the URL', async (method, path) => {
  const answer = () => ({ problem: invalidField('url', 'Not public') });
  const { send, received } = await gatewayWith({ answer });
  expect((await send(method, path, operator, terms)).status).toBe(400);
  expect(received.map(({ type }) => type)).toEqual(['CHECK_WEBHOOK_URL']);
});

test('bad terms are refused by field, and reach no service', async () => {
  const { send, received } = await gatewayWith();
  for (const fault of [
    { url: 'ftp://receiver.example' },
    { url: 'https://' },
    { url: 'https://user:password@receiver.example' },
    { eventTypes: [] },
    { eventTypes: ['SUBMISSION_QUEUED'] },
  ]) {
    const { body } = await send('POST', '/v1/admin/webhooks', operator, { ...terms, ...fault });
    expect([body.status, body.errors[0].field]).toEqual([
      400,
      expect.stringContaining(Object.keys(fault)[0]!),
    ]);
  }
  expect(received).toEqual([]);
});

test('with webhooks turned off the shop is ready, and their routes say why they are gone', async () => {
  const { send } = await gatewayWith({
    settings: { webhooks: { enabled: false } },
    running: ['commerce', 'inventory', 'warehouse-sync', 'order-submission'],
    answer: () => ({ output: { position: 7, error: null, followers: [] } }),
  });
  expect((await send('GET', '/ready')).status).toBe(200);
  expect(await send('GET', '/v1/admin/webhooks', operator)).toMatchObject({
    status: 404,
    body: { detail: expect.stringContaining('webhooks.enabled') },
  });
});
