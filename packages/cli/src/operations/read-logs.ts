import { setTimeout as sleep } from 'node:timers/promises';
import {
  eventEnvelope,
  LIMITS,
  pageOf,
  product,
  replayResult,
  toIsoTime,
} from '@holdfast/contracts';
import type { EventEnvelope, ServiceName } from '@holdfast/contracts';
import { z } from 'zod';
import { Progress } from '../progress.ts';
import { askGateway, findGateway, GatewayError, type GatewayAddress } from '../gateway-client.ts';
import { printLines } from '../terminal.ts';
import { readStatus } from './shop-status.ts';

const POLL_MS = 250;
const eventPage = pageOf(eventEnvelope).extend({ position: z.int() });

interface Filters {
  source?: ServiceName;
  after?: number;
  since?: string;
  until?: string;
  type?: string[];
  product?: string;
  order?: string;
  correlation?: string;
  json?: boolean;
}
export type EventOptions = Filters & { follow?: boolean };
export type ReplayOptions = Filters & { queue: string };

interface Log {
  source: ServiceName;
  after: number;
  waiting: EventEnvelope[];
  isAtEnd: boolean;
}

export async function printEvents(options: EventOptions): Promise<void> {
  const { follow, json, since, after, type } = options;
  const gateway = findGateway();
  const filter = { ...(await filterOf(gateway, options)), type, limit: LIMITS.pageSize };
  const logs = await logsOf(gateway, options, follow === true && (since ?? after) === undefined);
  const readOn = async (log: Log): Promise<void> => {
    const query = { ...filter, source: log.source, after: log.after };
    const page = await askGateway(gateway, '/v1/admin/events', { query, answer: eventPage }).catch(
      (error: unknown) => {
        if (follow && error instanceof GatewayError && error.code === 'UNAVAILABLE') return null;
        throw error;
      },
    );
    log.isAtEnd = !page?.nextCursor;
    if (page) [log.waiting, log.after] = [page.data, page.position];
  };
  while (process.stdout.writable) {
    for (const log of logs) while (log.waiting.length === 0 && !log.isAtEnd) await readOn(log);
    const [earliest] = logs.toSorted((a, b) => nextTimeOf(a) - nextTimeOf(b));
    const event = earliest?.waiting.shift();
    if (event) printLines([json ? JSON.stringify(event) : describe(event)]);
    else if (!follow) return;
    else {
      await sleep(POLL_MS);
      for (const log of logs) log.isAtEnd = false;
    }
  }
}

/** It stops where each log ended when it began: the queue's bindings bring the rest. */
export async function replayEvents(options: ReplayOptions): Promise<void> {
  const { queue, type: types, json } = options;
  const gateway = findGateway();
  const filter = { ...(await filterOf(gateway, options)), queue, types };
  const progress = new Progress(process.stderr);
  const sources = [];
  for (const { source, after } of await logsOf(gateway, options, false)) {
    const done = { source, sent: 0, position: after };
    for (let head = Infinity; done.position < head;) {
      const body = { ...filter, source, after: done.position };
      const request = { method: 'POST', body, answer: replayResult } as const;
      const page = await askGateway(gateway, '/v1/admin/replays', request);
      [done.sent, done.position] = [done.sent + page.sent, page.position];
      head = Math.min(head, page.head);
      progress.show(`${source}: position ${done.position} of ${head}`);
    }
    sources.push(done);
    progress.clear();
    if (!json) printLines([`${source}: ${done.sent} sent, through position ${done.position}`]);
  }
  const sent = sources.reduce((sum, each) => sum + each.sent, 0);
  if (json) printLines([JSON.stringify({ queue, sent, sources })]);
}

async function logsOf(
  gateway: GatewayAddress,
  { source, after }: Filters,
  fromHead: boolean,
): Promise<Log[]> {
  if (after !== undefined && source === undefined) {
    throw new Error('Each log has its own positions, so --after needs --source. Or use --since.');
  }
  const { services } = await readStatus(gateway);
  const meant = services.filter(({ name }) => (source ?? name) === name);
  if (meant.length === 0) throw new Error(`This shop does not run ${String(source)}.`);
  return meant.map(({ name, position }) => {
    const start = fromHead ? (position ?? 0) : (after ?? 0);
    return { source: name, after: start, waiting: [], isAtEnd: false };
  });
}

/** Events name a product by its id, so a SKU is looked up first. */
async function filterOf(
  gateway: GatewayAddress,
  { since, until, product: idOrSku, order: orderId, correlation: correlationId }: Filters,
): Promise<Record<string, string | undefined>> {
  const path = `/v1/products/${encodeURIComponent(idOrSku ?? '')}`;
  const found = idOrSku === undefined ? null : await askGateway(gateway, path, { answer: product });
  return { since, until, productId: found?.id, orderId, correlationId };
}

function nextTimeOf({ waiting }: Log): number {
  return waiting[0]?.timestamp ?? Number.MAX_SAFE_INTEGER;
}

function describe({ timestamp, source, position, type, payload }: EventEnvelope): string {
  const place = `${source} ${position}`.padEnd(24);
  return `${toIsoTime(timestamp)}  ${place}${type}  ${JSON.stringify(payload)}`;
}
