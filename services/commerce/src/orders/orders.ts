import { unitsIn, type BatchUnits, type Payload, type PricedLine } from '@holdfast/contracts';
import type { ShortageChoice, SubmissionStatus } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { opened, type Shortage } from '../shortages/shortage.ts';
import { needsAttention, statusOf } from './order-status.ts';

/** What commerce knows of one submission. */
export interface OrderPart {
  submissionId: string;
  warehouseId: string;
  items: BatchUnits[];
  shortages: BatchUnits[];
  status: SubmissionStatus;
  reason: string | null;
  /** The latest cancellation came too late for it. */
  kept: boolean;
  /** The shortage whose substitute it carries. */
  substituteFor: string | null;
}

export interface Order {
  orderId: string;
  owner: string;
  cartId: string | null;
  ticket: string;
  onShortage: ShortageChoice;
  requestPosition: number;
  /** Its address and notes are gone. */
  erased: boolean;
  /** Null until inventory has committed the stock. Nobody can see the order before that. */
  placed: { atMs: number; sequence: number } | null;
  items: PricedLine[];
  parts: OrderPart[];
  shortages: Shortage[];
  /** Substitutes that are released, with the units that are in no part yet, oldest first. */
  unqueued: { shortageId: string; quantity: number }[];
  cancellationRequested: boolean;
  cancelled: boolean;
}

type Request = Pick<Order, 'orderId' | 'owner' | 'cartId' | 'ticket' | 'onShortage'>;

export const orders = defineTable<Order>({
  name: 'orders',
  key: ['orderId'],
  opens: {
    CHECKOUT_REQUESTED: requested,
    DIRECT_ORDER_REQUESTED: (request, logged) => requested({ ...request, cartId: null }, logged),
  },
  evolve: {
    ORDER_REFUSED: () => undefined,
    ORDER_PLACED: (order, { items }, { timestamp, position }) => ({
      ...order,
      items,
      placed: { atMs: timestamp, sequence: position },
    }),
    ORDER_PART_OPENED: withNewPart,
    ORDER_PART_ADVANCED: (order, { submissionId, status, reason }) =>
      withPart(order, submissionId, (part) => ({
        status,
        // Why a cancellation came too late stays true as the part moves on.
        reason: reason ?? (part.kept && status !== 'cancelled' ? part.reason : null),
      })),
    ORDER_PART_SHORTED: (order, { submissionId, items }) =>
      withPart(order, submissionId, ({ shortages }) => ({ shortages: [...shortages, ...items] })),
    ORDER_PART_KEPT: (order, { submissionId, reason }) =>
      withPart(order, submissionId, () => ({ kept: true, reason })),
    ORDER_CANCELLATION_REQUESTED: (order) => ({
      ...order,
      cancellationRequested: true,
      parts: order.parts.map((part) => ({ ...part, kept: false })),
    }),
    ORDER_CANCELLED: (order) => ({ ...order, cancelled: true }),
    ORDER_DETAILS_ERASED: (order) => ({ ...order, erased: true }),
    SHORTAGE_OPENED: (order, facts) => ({
      ...order,
      shortages: [...order.shortages, opened(facts)],
    }),
    SUBSTITUTE_REQUESTED: (order, { shortageId, nextCursor }) =>
      withShortage(order, shortageId, { nextCursor }),
    SHORTAGE_CANCELLED: (order, { shortageId, reason }) =>
      withShortage(order, shortageId, { remedy: 'cancelled', reason }),
    SHORTAGE_CREDITED: (order, { shortageId, reason, amount }) =>
      withShortage(order, shortageId, { remedy: 'credited', reason, credit: amount }),
    SHORTAGE_SUBSTITUTED: (order, { shortageId, quantity, items: [substitute = null] }) => ({
      ...withShortage(order, shortageId, { remedy: 'substituted', reason: 'chosen', substitute }),
      unqueued: [...order.unqueued, { shortageId, quantity }],
    }),
  },
  columns: {
    owner: ({ owner }) => owner,
    status: statusOf,
    attention: needsAttention,
    sequence: ({ placed }) => placed?.sequence ?? null,
  },
});

function requested(request: Request, { position }: { position: number }): Order {
  const { orderId, owner, cartId, ticket, onShortage } = request;
  const asked = { orderId, owner, cartId, ticket, onShortage, requestPosition: position };
  const untouched = { placed: null, items: [], parts: [], shortages: [], unqueued: [] };
  const uncancelled = { cancellationRequested: false, cancelled: false };
  return { ...asked, ...untouched, ...uncancelled, erased: false };
}

/** Submissions are queued in the order of release, so a new part is of the oldest substitute. */
function withNewPart(order: Order, opening: Payload<'ORDER_PART_OPENED'>): Order {
  const { submissionId, warehouseId, items } = opening;
  const [oldest, ...later] = order.unqueued;
  const untouched = { shortages: [], status: 'queued' as const, reason: null, kept: false };
  const substituteFor = oldest?.shortageId ?? null;
  const part = { submissionId, warehouseId, items, substituteFor, ...untouched };
  const quantity = (oldest?.quantity ?? 0) - unitsIn(items);
  const unqueued = oldest && quantity > 0 ? [{ ...oldest, quantity }, ...later] : later;
  return { ...order, parts: [...order.parts, part], unqueued };
}

function withShortage(order: Order, shortageId: string, change: Partial<Shortage>): Order {
  const shortages = order.shortages.map((shortage) =>
    shortage.shortageId === shortageId ? { ...shortage, ...change } : shortage,
  );
  return { ...order, shortages };
}

function withPart(
  order: Order,
  submissionId: string,
  change: (part: OrderPart) => Partial<OrderPart>,
): Order {
  const parts = order.parts.map((part) =>
    part.submissionId === submissionId ? { ...part, ...change(part) } : part,
  );
  return { ...order, parts };
}
