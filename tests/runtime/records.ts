import { PUBLIC_EVENT_TYPES, type ServiceName } from '@holdfast/contracts';
import { expect } from '@jest/globals';
import { warehouseOrders } from '../api/shelf.ts';
import { eventually, query, type Shop } from '../support/index.ts';

/** A service's log, straight from its database. */
export function logOf(shop: Shop, service: ServiceName) {
  const columns = 'position::int, id, type, payload, events::text AS row';
  return query(shop.databaseUrl(service), `SELECT ${columns} FROM events ORDER BY position`);
}

export async function expectGaplessLogs(shop: Shop) {
  for (const service of shop.services) {
    const positions = (await logOf(shop, service)).map(({ position }) => position);
    expect(positions.length).toBeGreaterThan(0);
    expect(positions).toEqual(positions.map((_, index) => index + 1));
  }
}

/** The warehouse has each of these orders once, and no other order of the product. */
export function expectAtWarehouse(shop: Shop, productId: string, orderIds: string[]) {
  return eventually(() => {
    const booked = warehouseOrders(shop, productId).map(({ nabisOrderId }) => nabisOrderId);
    expect(booked.toSorted()).toEqual(orderIds.toSorted());
  });
}

/** Repeats aside, a subscriber has had just each log's public events past `heads`, in order. */
export function expectAllPublished(shop: Shop, readMessages, heads: Record<string, number>) {
  return eventually(async () => {
    const events = (await readMessages()).map(({ event }) => event);
    for (const source of shop.services) {
      const isNew = ({ position }) => position > heads[source];
      const logged = (await logOf(shop, source)).filter(isNew);
      const received = events.filter((event) => event.source === source).filter(isNew);
      expect([...new Set(received.map(({ id }) => id))]).toEqual(
        logged.filter(({ type }) => PUBLIC_EVENT_TYPES.has(type)).map(({ id }) => id),
      );
      expect(await query(shop.databaseUrl(source), 'SELECT * FROM outbox')).toEqual([]);
    }
  });
}

export async function headsOf(shop: Shop): Promise<Record<string, number>> {
  const heads = {};
  for (const service of shop.services) heads[service] = (await logOf(shop, service)).length;
  return heads;
}
