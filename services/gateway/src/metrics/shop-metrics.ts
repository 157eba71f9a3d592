import type { ServiceHealth, SubmissionQueue, WarehouseStatus } from '@holdfast/contracts';
import { Gauge, Registry } from 'prom-client';
import type { Services } from '../calls/services.ts';
import { readShopStatus } from '../operations/shop-status.ts';

type Follower = ServiceHealth['followers'][number] & { service: string };
type Figure<Item> = [name: string, help: string, read: (item: Item) => number | boolean | null];

const SERVICE_FIGURES: Figure<ServiceHealth>[] = [
  ['service_up', '1 if the service answers and can serve.', ({ error }) => error === null],
  ['log_position', 'The position of the last event in its log.', (each) => each.position],
  ['outbox_depth', 'Commits whose public events are not confirmed.', (each) => each.outboxDepth],
  ['parked_messages', 'Messages that could not be parsed.', (each) => each.parkedCount],
];

const FOLLOWER_FIGURES: Figure<Follower>[] = [
  ['follower_lag_events', 'Events of the source that are yet to be applied.', ({ lag }) => lag],
  ['follower_stopped', '1 if it cannot apply the next event.', ({ error }) => error !== null],
];

const SNAPSHOT_FIGURES: Figure<WarehouseStatus>[] = [
  ['snapshot_age_seconds', 'Time since the last count.', (each) => secondsSince(each.snapshotAt)],
  ['snapshot_stale', '1 while pulls fail, and before the first.', ({ stale }) => stale],
];

const QUEUE_FIGURES: Figure<SubmissionQueue>[] = [
  ['submission_backlog', 'Submissions that are not yet accepted.', ({ queued }) => queued],
  ['submissions_refused', 'Submissions that wait for an operator.', ({ refused }) => refused],
  [
    'submission_oldest_age_seconds',
    'Time since the oldest queued order was placed, or 0.',
    ({ oldestQueuedAt }) => secondsSince(oldestQueuedAt) ?? 0,
  ],
];

/** Asks afresh for each scrape. A figure that cannot be had is left out, never given as 0. */
export async function gatherShopMetrics(services: Services): Promise<Registry> {
  const [status, warehouses, queues] = await Promise.all([
    readShopStatus(services),
    services.call('LIST_WAREHOUSES', {}).catch(() => []),
    services.call('LIST_SUBMISSION_QUEUES', {}).catch(() => []),
  ]);
  const followers = status.services.flatMap(({ name, followers: own }) =>
    own.map((follower) => ({ ...follower, service: name })),
  );
  const registry = new Registry();
  addGauges(registry, SERVICE_FIGURES, status.services, { service: 'name' });
  addGauges(registry, FOLLOWER_FIGURES, followers, { service: 'service', source: 'source' });
  addGauges(registry, SNAPSHOT_FIGURES, warehouses, { warehouse: 'warehouseId' });
  addGauges(registry, QUEUE_FIGURES, queues, { warehouse: 'warehouseId' });
  return registry;
}

function addGauges<Item>(
  registry: Registry,
  figures: Figure<Item>[],
  items: Item[],
  fieldOfLabel: Record<string, keyof Item>,
): void {
  const labelNames = Object.keys(fieldOfLabel);
  for (const [name, help, read] of figures) {
    const gauge = new Gauge({ name: `holdfast_${name}`, help, labelNames, registers: [registry] });
    for (const item of items) {
      const value = read(item);
      const labels = Object.values(fieldOfLabel).map((field) => String(item[field]));
      if (value !== null) gauge.labels(...labels).set(Number(value));
    }
  }
}

function secondsSince(time: string | null): number | null {
  return time === null ? null : Math.max(0, Date.now() - Date.parse(time)) / 1000;
}
