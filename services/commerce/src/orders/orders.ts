import type { BatchUnits, OrderLine, ShortageChoice, SubmissionStatus } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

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
}

export interface Order {
  orderId: string;
  owner: string;
  cartId: string | null;
  ticket: string;
  onShortage: ShortageChoice;
  /** Null until inventory has committed the stock. Nobody can see the order before that. */
  placed: { atMs: number; sequence: number } | null;
  items: OrderLine[];
  parts: OrderPart[];
  cancellationRequested: boolean;
  cancelled: boolean;
}

type Request = Pick<Order, 'orderId' | 'owner' | 'cartId' | 'ticket' | 'onShortage'>;

export const orders = defineTable<Order>({
  name: 'orders',
  key: ['orderId'],
  opens: {
    CHECKOUT_REQUESTED: requested,
    DIRECT_ORDER_REQUESTED: (request) => requested({ ...request, cartId: null }),
  },
  evolve: {
    ORDER_REFUSED: () => undefined,
    ORDER_PLACED: (order, { items }, { timestamp, position }) => ({
      ...order,
      items,
      placed: { atMs: timestamp, sequence: position },
    }),
    ORDER_PART_OPENED(order, { submissionId, warehouseId, items }) {
      const untouched = { shortages: [], status: 'queued' as const, reason: null, kept: false };
      const part = { submissionId, warehouseId, items, ...untouched };
      return { ...order, parts: [...order.parts, part] };
    },
    ORDER_PART_ADVANCED: (order, { submissionId, status, reason }) =>
      withPart(order, submissionId, () => ({ status, reason })),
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
  },
  columns: { owner: ({ owner }) => owner, sequence: ({ placed }) => placed?.sequence ?? null },
});

function requested({ orderId, owner, cartId, ticket, onShortage }: Request): Order {
  const untouched = { placed: null, items: [], parts: [], cancellationRequested: false };
  return { orderId, owner, cartId, ticket, onShortage, ...untouched, cancelled: false };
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
