import { connectAmqp, createLogger } from '@holdfast/runtime';
import { expect, test } from '@jest/globals';
import { Proxy } from '../faults/proxy.ts';
import { eventually, freshBroker } from '../support/index.ts';
import { subscribe } from './broker.ts';

test('after a lost connection, events that a queue refuses for a while still reach it', async () => {
  const broker = { amqpUrl: await freshBroker() };
  const proxy = await Proxy.before(broker.amqpUrl);
  const transport = connectAmqp({ urls: [proxy.url], logger: createLogger('test') });
  const publish = (position) =>
    transport.publish([{ id: `${position}`, type: 'ORDER_PLACED', correlationId: '', position }]);
  try {
    await eventually(() => publish(1));
    const bounds = { 'x-max-length': 1, 'x-overflow': 'reject-publish' };
    const read = await subscribe(broker, 'refusing', '#', bounds);
    await publish(2);
    proxy.cut();
    await eventually(() => expect(publish(3)).rejects.toThrow('choosing a new leader'));
    await read();
    await eventually(() => publish(3));
    expect((await read()).map(({ event }) => event.position)).toEqual([2, 3]);
  } finally {
    await transport.close();
  }
});
