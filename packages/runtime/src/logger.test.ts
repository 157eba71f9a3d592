import { expect, test } from '@jest/globals';
import { createLogger } from './logger.ts';
import { keepOutOfLogs } from './redaction.ts';

function logged(facts: object, message = 'It failed') {
  const lines: string[] = [];
  const logger = createLogger('inventory', { write: (line) => lines.push(line) });
  logger.level = 'info';
  logger.warn(facts, message);
  const { level, time, pid, name, ...rest } = JSON.parse(lines.join());
  expect([level, typeof time, pid, name]).toEqual([40, 'number', process.pid, 'inventory']);
  return rest;
}

test.each([
  ['postgres://shop:p@ss@db:5432/shop is down', 'postgres://[redacted]@db:5432/shop is down'],
  ['amqps://shop:hunter2@mq/', 'amqps://[redacted]@mq/'],
  ['postgres://db/shop?password=abc&ssl=1', 'postgres://db/shop?password=[redacted]&ssl=1'],
  ['GET /stock?api_key=abc failed', 'GET /stock?api_key=[redacted] failed'],
  ['Sent "Bearer abc.def-123"', 'Sent "Bearer [redacted]"'],
  ['eyJhbGciOiJFUzI1NiJ9.eyJzdWIiOiJhIn0.c2ln expired', '[redacted] expired'],
  ['http://wms:4000/orders answered 500', 'http://wms:4000/orders answered 500'],
])('a quoted error is cleaned: %s', (text, clean) => {
  expect(logged({ reason: text }, text)).toEqual({ reason: clean, msg: clean });
});

test('a known secret is taken out wherever it stands, and the line stays JSON', () => {
  keepOutOfLogs(['a"secret\\', 'a"secret\\ and more', '12345678', 'short', undefined]);
  const facts = { all: ['a"secret\\ and more', { one: 'short a"secret\\' }], count: 12345678 };
  expect(logged(facts)).toEqual({
    all: ['[redacted]', { one: 'short [redacted]' }],
    count: 12345678,
    msg: 'It failed',
  });
});

test('private fields are hidden at any depth, and an error gives only its message', () => {
  const cause = Object.assign(new Error('Refused'), { parameters: ['1 Main St'] });
  const order = { orderId: 'o-1', shippingAddress: { line1: '1 Main St' }, sessionId: 's' };
  expect(logged({ order, cause, accessToken: 't', address: 'frames.commerce' })).toEqual({
    order: { orderId: 'o-1', shippingAddress: '[redacted]', sessionId: '[redacted]' },
    cause: 'Refused',
    accessToken: '[redacted]',
    address: 'frames.commerce',
    msg: 'It failed',
  });
});
