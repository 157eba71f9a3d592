import { expect, test } from '@jest/globals';
import { connect } from 'amqplib';
import { freshBroker, freshDatabase, query } from './index.ts';

test('fresh databases share nothing, and write durably', async () => {
  const [first, second] = [await freshDatabase(), await freshDatabase()];
  await query(first, 'CREATE TABLE mine ()');
  await expect(query(second, 'TABLE mine')).rejects.toThrow('does not exist');
  expect(await query(second, 'SHOW fsync')).toEqual([{ fsync: 'on' }]);
});

test('fresh brokers share nothing', async () => {
  const [first, second] = [await connect(await freshBroker()), await connect(await freshBroker())];
  await (await first.createChannel()).assertQueue('mine');
  const channel = (await second.createChannel()).on('error', () => undefined);
  await expect(channel.checkQueue('mine')).rejects.toThrow('NOT_FOUND');
  await Promise.all([first.close(), second.close()]);
});
