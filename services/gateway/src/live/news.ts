import type { EventType, LiveMessage, LoggedEvent, Payload } from '@holdfast/contracts';
import type { OfferStatus, OfferTerms, StockRefusal } from '@holdfast/contracts';
import { toIsoTime } from '@holdfast/contracts';

/** What an event means to clients. */
export type News =
  | { about: 'availability'; productId: string; available: number }
  | { about: 'cart'; owner: string }
  | { about: 'order'; owner: string; orderId: string }
  | { about: 'item'; owner: string; message: LiveMessage }
  | { about: 'auction'; listingId: string; message: LiveMessage }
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
  CART_CLAIM_ADDED: ofCart,
  CART_CLAIM_REMOVED: ofCart,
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
  BID_PLACED: ({ listingId, amount, bidCount }) => ofAuction(listingId, amount, bidCount),
  BID_CANCELLED: ({ listingId, leading, bidCount }) =>
    ofAuction(listingId, leading?.amount ?? null, bidCount),
  BID_OUTBID: ({ owner, listingId, bidId, amount, currentBid }) =>
    toOwner(owner, { type: 'bid.outbid', listingId, bidId, amount, currentBid }),
  AUCTION_WON({ owner, listingId, bidId, amount, heldUntilMs }) {
    const heldUntil = toIsoTime(heldUntilMs);
    return toOwner(owner, { type: 'auction.won', listingId, bidId, amount, heldUntil });
  },
  AUCTION_LOST: ({ owner, listingId, bidId, amount }) =>
    toOwner(owner, { type: 'auction.lost', listingId, bidId, amount }),
  OFFER_MADE: ofOffer('PENDING'),
  OFFER_ACCEPTED: ofOffer('ACCEPTED'),
  OFFER_DECLINED: ofOffer('DECLINED'),
  OFFER_COUNTERED: ofOffer('COUNTERED'),
  OFFER_EXPIRED: ofOffer('EXPIRED'),
  OFFER_CANCELLED: ofOffer('CANCELLED'),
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

function toOwner(owner: string, message: LiveMessage): News {
  return { about: 'item', owner, message };
}

function ofAuction(listingId: string, currentBid: number | null, bidCount: number): News {
  const message = { type: 'auction.updated', listingId, currentBid, bidCount } as const;
  return { about: 'auction', listingId, message };
}

function ofOffer(status: OfferStatus): (terms: OfferTerms) => News[] {
  return ({ offerId: id, listingId, buyer, seller, sentBy, amount }) => {
    const offer = { id, listingId, sentBy, amount, status };
    return [buyer, seller].map((owner) => toOwner(owner, { type: 'offer.updated', offer }));
  };
}

function outOfStock(refusal: StockRefusal): LiveMessage | null {
  if (refusal.reason !== 'insufficientStock') return null;
  const { productId, requested: quantity, available } = refusal;
  const refused = { reason: 'refused', productId, quantity, available, orderId: null } as const;
  return { type: 'item.outOfStock', ...refused };
}
