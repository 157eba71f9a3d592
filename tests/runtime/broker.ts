import { connect } from 'amqplib';
import { eventually, type Shop } from '../support/index.ts';

/** Acts on the shop's broker, over a connection of its own. */
export async function withChannel(shop: Pick<Shop, 'amqpUrl'>, act) {
  const connection = await connect(shop.amqpUrl);
  connection.on('error', () => undefined);
  try {
    const channel = await connection.createConfirmChannel();
    channel.on('error', () => undefined);
    return await act(channel);
  } finally {
    await connection.close();
  }
}

/** Binds a durable queue, as an outside subscriber would. The result reads all that it has had. */
export async function subscribe(shop: Shop, queue: string, routingKey = '#', queueArguments = {}) {
  await withChannel(shop, async (channel) => {
    await channel.assertQueue(queue, { durable: true, arguments: queueArguments });
    await channel.bindQueue(queue, 'inventory', routingKey);
  });
  const messages = [];
  return () =>
    withChannel(shop, async (channel) => {
      for (;;) {
        const message = await channel.get(queue, { noAck: true });
        if (!message) return messages;
        const { fields, properties, content } = message;
        messages.push({ ...fields, ...properties, event: JSON.parse(content) });
      }
    });
}

/** A queue of a service is exclusive, so it is deleted by ending the connection that owns it. */
export async function deleteQueueOf(shop: Shop, address: string) {
  const queuesPath = `queues${new URL(shop.amqpUrl).pathname}`;
  const queues = await (await manage(shop, 'GET', queuesPath)).json();
  const { name } = queues.find((each) => each.name.startsWith(`holdfast.${address}.`));
  // The owner's name comes from the broker's statistics, which lag, so each try reads it anew.
  await eventually(async () => {
    const answer = await manage(shop, 'GET', `${queuesPath}/${name}`);
    if (answer.status === 404) return;
    const owner = (await answer.json()).owner_pid_details;
    const { status } = await manage(
      shop,
      'DELETE',
      `connections/${encodeURIComponent(owner.name)}`,
    );
    throw new Error(`${name} is still there. Closing ${JSON.stringify(owner)} gave ${status}.`);
  });
}

function manage(shop: Shop, method: string, path: string) {
  const { managementUrl } = JSON.parse(process.env.HOLDFAST_TEST_SERVERS);
  const { username, password } = new URL(shop.amqpUrl);
  const headers = { authorization: `Basic ${btoa(`${username}:${password}`)}` };
  return fetch(`${managementUrl}/api/${path}`, { method, headers });
}
