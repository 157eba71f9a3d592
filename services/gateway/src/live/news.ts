import type { EventType, LiveMessage, LoggedEvent, Payload } from '@holdfast/contracts';
import type { StockRefusal } from '@holdfast/contracts';

/** What an event means to clients. */
export type News =
  | { about: 'availability'; productId: string; available: number }
  | { about: 'cart'; owner: string }
  | { about: 'order'; owner: string; orderId: string }
  | { about: 'item'; owner: string; message: LiveMessage }
  /** Inventory knows why an order was refused, and commerce whose it was. */
  | { about: 'refusedOrder'; orderId: string; owner?: string; message?: LiveMessage };

const NEWS: { [Type in EventType]?: (payload: Payload<Type>) => News | News[] } = {
  AVAILABILITY_CHANGED: (payload) => ({ about: 'availability', ...payload }),
  CART_ITEM_ADDED: ofCart,
  CART_ITEM_CHANGED: ofCart,
  CART_ITEM_REMOVED: ofCart,
  CART_ITEM_EXPIRED: ofCart,
  EXPIRED_ITEMS_INHERITED: ofCart,
  CART_HANDED_OVER: ofCart,
  CART_CHOICES_SET: ofCart,
  CART_NOTES_SET: ofCart,
  CART_REPRICED: ofCart,
  CART_ABANDONED: ofCart,
  ORDER_PLACED: (order) =>
    order.cartId === null ? ofOrder(order) : [ofOrder(order), ofCart(order)],
  ORDER_PAYMENT_FAILED: ofOrder,
  ORDER_PAYMENT_RETRIED: ofOrder,
  ORDER_PAID: ofOrder,
  ORDER_REFUND_GRANTED: ofOrder,
  ORDER_REFUND_SUCCEEDED: ofOrder,
  ORDER_REFUND_FAILED: ofOrder,
  ORDER_REFUND_RETRIED: ofOrder,
  ORDER_REFUND_SETTLED: ofOrder,
  ORDER_PART_OPENED: ofOrder,
  ORDER_PART_ADVANCED: ofOrder,
  ORDER_PART_SHORTED: ofOrder,
  ORDER_PART_KEPT: ofOrder,
  ORDER_CANCELLATION_REQUESTED: ofOrder,
  ORDER_CANCELLED: ofOrder,
  SHORTAGE_CANCELLED: ofOrder,
  SHORTAGE_CREDITED: ofOrder,
  SHORTAGE_SUBSTITUTED: ofOrder,
  SHORTAGE_OPENED({ owner, productId, quantity, orderId }) {
    const short = { reason: 'short', productId, quantity, available: null, orderId } as const;
    const message = { type: 'item.outOfStock', ...short } as const;
    return [{ about: 'item', owner, message }, ofOrder({ owner, orderId })];
  },
  HOLD_REFUSED({ owner, refusal }) {
    const message = outOfStock(refusal);
    return message ? { about: 'item', owner, message } : [];
  },
  COMMITMENT_REFUSED({ orderId, refusal }) {
    const message = outOfStock(refusal);
    return message ? { about: 'refusedOrder', orderId, message } : [];
  },
  ORDER_REFUSED: ({ orderId, owner }) => ({ about: 'refusedOrder', orderId, owner }),
};

export const NEWS_TYPES = Object.keys(NEWS) as EventType[];

export function newsOf({ type, payload }: LoggedEvent): News[] {
  const tell = NEWS[type] as ((payload: unknown) => News | News[]) | undefined;
  return [tell?.(payload) ?? []].flat();
}

function ofCart({ owner }: { owner: string }): News {
  return { about: 'cart', owner };
}

function ofOrder({ owner, orderId }: { owner: string; orderId: string }): News {
  return { about: 'order', owner, orderId };
}

function outOfStock(refusal: StockRefusal): LiveMessage | null {
  if (refusal.reason !== 'insufficientStock') return null;
  const { productId, requested: quantity, available } = refusal;
  const refused = { reason: 'refused', productId, quantity, available, orderId: null } as const;
  return { type: 'item.outOfStock', ...refused };
}
