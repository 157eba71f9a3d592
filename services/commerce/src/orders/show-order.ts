import { ProblemError, toIsoTime } from '@holdfast/contracts';
import type { Input, OrderDetails, OrderView, Page } from '@holdfast/contracts';
import type { PricedLine, Problem } from '@holdfast/contracts';
import { newestFirst, personalData, type Reader } from '@holdfast/runtime/rules';
import { cancellationOf, statusOf } from './order-status.ts';
import { orders, type Order } from './orders.ts';

/** Another person's order is not found, so that its id gives nothing away. */
export function isVisible(order: Order | undefined, viewer: string | null): order is Order {
  if (!order?.placed) return false;
  return viewer === null || order.owner === viewer;
}

export function noSuchOrder(orderId: string): Problem {
  return { code: 'NOT_FOUND', detail: `There is no order ${JSON.stringify(orderId)}.` };
}

export async function showOrder(
  reader: Reader,
  { owner, orderId }: Input<'GET_ORDER'>,
): Promise<OrderView> {
  const order = await reader.get(orders, orderId);
  if (!isVisible(order, owner)) throw new ProblemError(noSuchOrder(orderId));
  return viewOf(order, (await reader.get(personalData, orderId))?.details);
}

export async function listOrders(
  reader: Reader,
  { owner, status, limit, cursor }: Input<'LIST_ORDERS'>,
): Promise<Page<OrderView>> {
  const where = {
    ...(owner !== null && { owner }),
    ...(status === 'attention' ? { attention: true } : status && { status }),
  };
  const { data: page, nextCursor } = await newestFirst(reader, orders, where, { limit, cursor });
  const personal = await reader.getMany(
    personalData,
    page.map(({ orderId }) => orderId),
  );
  return {
    data: page.map((order, index) => viewOf(order, personal[index]?.details)),
    nextCursor,
  };
}

function viewOf(order: Order, details: OrderDetails | undefined): OrderView {
  return {
    id: order.orderId,
    cartId: order.cartId,
    status: statusOf(order),
    placedAt: toIsoTime(order.placed?.atMs ?? 0),
    items: order.items.map(lineView),
    submissions: order.parts.map(({ submissionId, kept, ...part }) => ({
      id: submissionId,
      ...part,
    })),
    shortages: order.shortages.map((shortage) => {
      const { shortageId: id, submissionId, productId, quantity } = shortage;
      const { remedy, reason, credit } = shortage;
      const substitute = shortage.substitute && lineView(shortage.substitute);
      return { id, submissionId, productId, quantity, remedy, reason, credit, substitute };
    }),
    cancellation: cancellationOf(order),
    onShortage: order.onShortage,
    shippingAddress: details?.shippingAddress ?? null,
    notes: details?.notes ?? null,
  };
}

function lineView(line: PricedLine): OrderView['items'][number] {
  return { ...line, batches: line.batches.map(({ itemId, ...pick }) => pick) };
}
