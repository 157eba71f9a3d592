import { randomUUID } from 'node:crypto';
import { PUBLIC_EVENT_TYPES } from '@holdfast/contracts';
import { expect } from '@jest/globals';
import { withChannel } from '../runtime/broker.ts';
import { eventually, query, type Shop } from '../support/index.ts';
import type { Stack } from './stack.ts';

const PUBLIC_IDS = `
  SELECT id FROM events
  WHERE position > $1 AND position <= $2 AND type = ANY ($3)
  ORDER BY position`;

/** Binds an outside subscriber's replicated queue to every public event. */
export async function subscribe({ shop, nodes }: Stack) {
  const broker = { amqpUrl: nodes[0].url };
  const queue = `subscriber-${randomUUID()}`;
  await withChannel(broker, async (channel) => {
    await channel.assertQueue(queue, { durable: true, arguments: { 'x-queue-type': 'quorum' } });
    await channel.bindQueue(queue, 'inventory', '#');
  });
  const from = await headsOf(shop);

  /** Repeats aside, it has had just each log's public events since it came, in order. */
  const expectToHaveAll = () =>
    withChannel(broker, async (channel) => {
      const events = [];
      const keep = ({ content }) => events.push(JSON.parse(content));
      const { consumerTag } = await channel.consume(queue, keep, { noAck: true });
      for (const [source, until] of Object.entries(await headsOf(shop))) {
        const sql = (text, ...values) => query(shop.databaseUrl(source), text, values);
        const logged = await sql(PUBLIC_IDS, from[source], until, [...PUBLIC_EVENT_TYPES]);
        const isDue = (event) =>
          event.source === source && event.position > from[source] && event.position <= until;
        await eventually(async () => {
          const received = new Set(events.filter(isDue).map(({ id }) => id));
          expect([...received]).toEqual(logged.map(({ id }) => id));
          expect(await sql('SELECT * FROM outbox WHERE last_position <= $1', until)).toEqual([]);
        });
      }
      await channel.cancel(consumerTag);
      await channel.deleteQueue(queue);
    });
  return { expectToHaveAll };
}

async function headsOf(shop: Shop) {
  const heads: Record<string, number> = {};
  for (const service of shop.services) {
    const text = 'SELECT count(*)::int AS head FROM events';
    [{ head: heads[service] }] = await query(shop.databaseUrl(service), text);
  }
  return heads;
}
