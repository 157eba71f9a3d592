import type { LiveMessage, LoggedEvent, StockRefusal } from '@holdfast/contracts';

/** What an event means to clients. */
export type News =
  | { about: 'availability'; productId: string; available: number }
  | { about: 'cart'; owner: string }
  | { about: 'order'; owner: string; orderId: string }
  | { about: 'item'; owner: string; message: LiveMessage }
  /** Inventory knows why an order was refused, and commerce whose it was. */
  | { about: 'refusedOrder'; orderId: string; owner?: string; message?: LiveMessage };

export function newsOf({ type, payload }: LoggedEvent): News[] {
  switch (type) {
    case 'AVAILABILITY_CHANGED':
      return [{ about: 'availability', ...payload }];
    case 'CART_ITEM_ADDED':
    case 'CART_ITEM_CHANGED':
    case 'CART_ITEM_REMOVED':
    case 'CART_ITEM_EXPIRED':
    case 'EXPIRED_ITEMS_INHERITED':
    case 'CART_HANDED_OVER':
      return [ofCart(payload)];
    case 'ORDER_PLACED':
      return payload.cartId === null ? [ofOrder(payload)] : [ofOrder(payload), ofCart(payload)];
    case 'ORDER_PART_OPENED':
    case 'ORDER_PART_ADVANCED':
    case 'ORDER_PART_SHORTED':
    case 'ORDER_PART_KEPT':
    case 'ORDER_CANCELLATION_REQUESTED':
    case 'ORDER_CANCELLED':
    case 'SHORTAGE_CANCELLED':
    case 'SHORTAGE_CREDITED':
    case 'SHORTAGE_SUBSTITUTED':
      return [ofOrder(payload)];
    case 'SHORTAGE_OPENED': {
      const { owner, productId, quantity, orderId } = payload;
      const short = { reason: 'short', productId, quantity, available: null, orderId } as const;
      const message = { type: 'item.outOfStock', ...short } as const;
      return [{ about: 'item', owner, message }, ofOrder(payload)];
    }
    case 'HOLD_REFUSED': {
      const message = outOfStock(payload.refusal);
      return message ? [{ about: 'item', owner: payload.owner, message }] : [];
    }
    case 'COMMITMENT_REFUSED': {
      const message = outOfStock(payload.refusal);
      return message ? [{ about: 'refusedOrder', orderId: payload.orderId, message }] : [];
    }
    case 'ORDER_REFUSED':
      return [{ about: 'refusedOrder', orderId: payload.orderId, owner: payload.owner }];
    default:
      return [];
  }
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
