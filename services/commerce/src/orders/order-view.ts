import { toIsoTime, type Bill, type OrderDetails, type OrderView } from '@holdfast/contracts';
import type { PricedLine } from '@holdfast/contracts';
import { cancellationOf, statusOf } from './order-status.ts';
import { agreedQuote, type Order } from './order.ts';

type Item = OrderView['items'][number];

const FREE = { quantity: 0, subtotal: 0, discount: 0, vatRate: 0, vat: 0, total: 0 };

export function viewOf(order: Order, details: OrderDetails | undefined): OrderView {
  const { payment } = order;
  const { lines, ...bill } = agreedQuote(order);
  const quoted = new Map(lines.map((line) => [line.productId, line]));
  const items = order.items.map((item): Item => {
    const { quantity, ...totals } = quoted.get(item.productId) ?? FREE;
    return { ...lineView(item), ...totals, giftQuantity: item.quantity - quantity };
  });
  return {
    id: order.orderId,
    number: order.placed?.number ?? '',
    cartId: order.cartId,
    status: statusOf(order),
    placedAt: toIsoTime(order.placed?.atMs ?? 0),
    items,
    ...bill,
    gifts: giftsGiven(bill, items),
    payment: payment && {
      id: payment.paymentId,
      status: payment.status,
      expiresAt: toIsoTime(payment.expiresAtMs),
    },
    refunds: order.refunds.map(({ refundId, atMs, ...refund }) => ({
      id: refundId,
      at: toIsoTime(atMs),
      ...refund,
    })),
    submissions: order.parts.map(({ submissionId, kept, ...part }) => ({
      id: submissionId,
      ...part,
    })),
    shortages: order.shortages.map(shortageView),
    cancellation: cancellationOf(order),
    onShortage: order.onShortage,
    shippingAddress: details?.shippingAddress ?? null,
    notes: details?.notes ?? null,
    metadata: details?.metadata ?? {},
  };
}

/** Inventory leaves out a gift that it has not got. */
function giftsGiven({ gifts }: Bill, items: Item[]): Bill['gifts'] {
  return gifts.filter((gift) =>
    items.some(({ productId, giftQuantity }) => productId === gift.productId && giftQuantity > 0),
  );
}

function shortageView(shortage: Order['shortages'][number]): OrderView['shortages'][number] {
  const { shortageId: id, submissionId, productId, quantity, remedy, reason, credit } = shortage;
  const substitute = shortage.substitute && lineView(shortage.substitute);
  return { id, submissionId, productId, quantity, remedy, reason, credit, substitute };
}

function lineView(line: PricedLine): Omit<PricedLine, 'batches'> & Pick<Item, 'batches'> {
  return { ...line, batches: line.batches.map(({ itemId, ...pick }) => pick) };
}
