import { settingsSchema } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { secretsOf } from './secrets.ts';
import { brokerNodes, givenAmqpUrl } from './variables.ts';

const AMQP_URL = 'amqp://shop:first-secret@one/shop, amqps://shop:second%2Csecret@two:5671/shop';

test('AMQP_URL may name several nodes', () => {
  expect(brokerNodes(givenAmqpUrl({ AMQP_URL }))).toEqual([
    'amqp://shop:first-secret@one/shop',
    'amqps://shop:second%2Csecret@two:5671/shop',
  ]);
});

test("each node's password is kept out of the logs", () => {
  const secrets = secretsOf(settingsSchema.parse({}), { AMQP_URL });
  expect(secrets).toEqual(expect.arrayContaining(['first-secret', 'second,secret']));
});

test.each(['amqp://one,', 'amqp://one,two', 'amqp://one,http://two', 'amqp://a:b,c@one'])(
  'the AMQP_URL %s is refused, and not repeated',
  (written) => {
    const read = () => givenAmqpUrl({ AMQP_URL: written });
    expect(read).toThrow('AMQP_URL is not a URL like');
    expect(read).not.toThrow(written);
  },
);
