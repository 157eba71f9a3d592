import { ProblemError } from '@holdfast/contracts';
import type { Input, OrderView, Page, Problem } from '@holdfast/contracts';
import { newestFirst, personalData, type Reader } from '@holdfast/runtime/rules';
import { viewOf } from './order-view.ts';
import type { Order } from './order.ts';
import { orders } from './orders.ts';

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

/** The order that a cart became, if it was checked out. */
export async function findOrderOfCart(reader: Reader, cartId: string): Promise<Order | undefined> {
  const [order] = await reader.list(orders, {
    where: { cart_id: cartId },
    orderBy: 'id',
    limit: 1,
  });
  return order;
}
