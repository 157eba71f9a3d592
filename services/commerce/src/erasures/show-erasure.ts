import { LIMITS, ProblemError, toIsoTime } from '@holdfast/contracts';
import type { ErasureObstacle, ErasureView, Page, PageRequest } from '@holdfast/contracts';
import { everyPage, newestFirst, personalData, type Reader } from '@holdfast/runtime/rules';
import { orders } from '../orders/orders.ts';
import { covers, obstacleOf, type WorkedByHand } from './erase-customer.ts';
import { erasures, type Erasure } from './erasures.ts';

const PATIENCE_MS = 3000;

interface Remainder {
  orderId: string;
  reason: ErasureObstacle | null;
}

/** The orders whose details the erasure has yet to remove. */
export async function remainderOf(
  reader: Reader,
  erasure: Erasure,
  byHand: WorkedByHand,
): Promise<Remainder[]> {
  if (erasure.handedOn) return [];
  const remainder: Remainder[] = [];
  const where = { owner: erasure.owner };
  for await (const page of everyPage(reader, personalData, 'id', ({ id }) => id, where)) {
    const ids = page.map(({ id }) => id);
    for (const order of await reader.getMany(orders, ids)) {
      if (!covers(erasure, order)) continue;
      remainder.push({ orderId: order.orderId, reason: obstacleOf(order, byHand) });
    }
  }
  return remainder;
}

/** Gives the services a moment to erase all that can go at once. */
export async function showNewErasure(
  reader: Reader,
  erasureId: string,
  byHand: WorkedByHand,
): Promise<ErasureView> {
  const remainder = await remainderOf(reader, await find(reader, erasureId), byHand);
  const last = remainder.findLast(({ reason }) => reason === null);
  if (remainder.every(({ reason }) => reason === null)) {
    await reader.waitFor(erasures, erasureId, (row) => row?.doneAtMs !== null, PATIENCE_MS);
  } else if (last) await reader.waitFor(personalData, last.orderId, (row) => !row, PATIENCE_MS);
  return showErasure(reader, erasureId, byHand);
}

export async function showErasure(
  reader: Reader,
  erasureId: string,
  byHand: WorkedByHand,
): Promise<ErasureView> {
  return viewOf(reader, await find(reader, erasureId), byHand);
}

export async function listErasures(
  reader: Reader,
  page: PageRequest,
  byHand: WorkedByHand,
): Promise<Page<ErasureView>> {
  const found = await newestFirst(reader, erasures, {}, page);
  const data: ErasureView[] = [];
  for (const erasure of found.data) data.push(await viewOf(reader, erasure, byHand));
  return { ...found, data };
}

async function find(reader: Reader, erasureId: string): Promise<Erasure> {
  const erasure = await reader.get(erasures, erasureId);
  if (erasure) return erasure;
  const detail = `There is no erasure ${JSON.stringify(erasureId)}.`;
  throw new ProblemError({ code: 'NOT_FOUND', detail });
}

async function viewOf(
  reader: Reader,
  erasure: Erasure,
  byHand: WorkedByHand,
): Promise<ErasureView> {
  const waiting = (await remainderOf(reader, erasure, byHand)).flatMap(({ orderId, reason }) =>
    reason === null ? [] : { orderId, reason },
  );
  const unfinished = waiting.length > 0 ? 'waiting' : 'erasing';
  return {
    id: erasure.erasureId,
    owner: erasure.owner,
    status: erasure.doneAtMs === null ? unfinished : 'done',
    requestedAt: toIsoTime(erasure.requestedAtMs),
    doneAt: toIsoTime(erasure.doneAtMs),
    erasedOrders: erasure.erasedOrders,
    waitingOrders: waiting.length,
    waitingFor: waiting.slice(0, LIMITS.listedClaims),
  };
}
