import { expect, test } from '@jest/globals';
import { Secrets } from './secrets.io.ts';

const secrets = new Secrets('a'.repeat(32));
const named = (id: string) => ({ id, rootId: secrets.rootId });
const delivery = { eventId: 'event-1', body: '{}' };

test('the secret before a rotation signs too, until its time is up', () => {
  const signatures = (endpoint: Parameters<Secrets['sign']>[0], nowMs: number) =>
    secrets.sign(endpoint, delivery, nowMs)['webhook-signature'];
  const alone = (id: string) => signatures({ secret: named(id), previous: null }, 0);
  const rotated = { secret: named('new'), previous: { secret: named('old'), untilMs: 500 } };
  expect(alone('new')).not.toBe(alone('old'));
  expect(signatures(rotated, 499)).toBe(`${alone('new')} ${alone('old')}`);
  expect(signatures(rotated, 500)).toBe(alone('new'));
});

test('under another root secret nothing is signed until the secret is rotated', () => {
  const other = new Secrets('b'.repeat(32));
  const sign = (endpoint: Parameters<Secrets['sign']>[0]) => other.sign(endpoint, delivery, 0);
  expect(() => sign({ secret: named('old'), previous: null })).toThrow(/root secret has changed/);
  const previous = { secret: named('old'), untilMs: 500 };
  const headers = sign({ secret: { id: 'new', rootId: other.rootId }, previous });
  expect(headers['webhook-signature']).toMatch(/^v1,\S+$/);
});
