import type { HeldLine, Payload, WantedLine } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { summed } from '../catalog/wanted-lines.ts';

/** The request that inventory has yet to answer. A cart has one at a time. */
export interface CartRequest {
  ticket: string;
  /** The guest whose cart is being merged into this one. */
  guest?: string;
}

/** A person's current cart. Its lines mirror the hold that inventory keeps for it. */
export interface Cart {
  cartId: string;
  owner: string;
  items: HeldLine[];
  expiredItems: WantedLine[];
  expiresAtMs: number | null;
  request: CartRequest | null;
  /** It has never had a line, so a refusal leaves nothing to keep. */
  isNew: boolean;
}

export const carts = defineTable<Cart>({
  name: 'carts',
  key: ['owner'],
  opens: { HOLD_REQUESTED: newCart, MERGE_REQUESTED: newCart },
  evolve: {
    HOLD_REQUESTED: asking,
    HANDOVER_REQUESTED: asking,
    CHECKOUT_REQUESTED: asking,
    MERGE_REQUESTED: (cart, { ticket, from }) => ({
      ...cart,
      request: { ticket, guest: from.owner },
    }),
    CART_REQUEST_CLOSED: (cart) => (cart.isNew ? undefined : { ...cart, request: null }),
    CART_ITEM_ADDED: holding,
    CART_ITEM_CHANGED: holding,
    CART_ITEM_REMOVED: (cart, { productId, expiresAtMs }) => {
      const items = others(cart.items, productId);
      const expiredItems = others(cart.expiredItems, productId);
      const deadline = items.length > 0 ? expiresAtMs : null;
      return { ...cart, items, expiredItems, expiresAtMs: deadline, request: null };
    },
    // A hold ends whole, so the first of its events moves every line.
    CART_ITEM_EXPIRED: (cart) => (cart.items.length > 0 ? expired(cart) : cart),
    EXPIRED_ITEMS_INHERITED: (cart, { lines }) => ({
      ...cart,
      expiredItems: summed([...cart.expiredItems, ...lines]),
      isNew: false,
    }),
    CART_HANDED_OVER: () => undefined,
    ORDER_PLACED: () => undefined,
  },
  skips: ({ type, payload }) => type === 'ORDER_PLACED' && payload.cartId === null,
});

/** The cart as its owner sees it: a hold is dead at its deadline, before inventory says so. */
export function asOf(cart: Cart, nowMs: number): Cart {
  return cart.expiresAtMs === null || nowMs < cart.expiresAtMs ? cart : expired(cart);
}

function expired(cart: Cart): Cart {
  const expiredItems = [...cart.expiredItems, ...cart.items.map(({ picks, ...line }) => line)];
  return { ...cart, items: [], expiredItems, expiresAtMs: null };
}

export function productsIn(lines: readonly WantedLine[]): Set<string> {
  return new Set(lines.map(({ productId }) => productId));
}

function newCart({ cartId, owner }: { cartId: string; owner: string }): Cart {
  const empty = { items: [], expiredItems: [], expiresAtMs: null };
  return { cartId, owner, ...empty, request: null, isNew: true };
}

function asking(cart: Cart, { ticket }: CartRequest): Cart {
  return { ...cart, request: { ticket } };
}

function holding(cart: Cart, item: Payload<'CART_ITEM_ADDED'>, { type }: { type: string }): Cart {
  const { cartId, owner, expiresAtMs, ...line } = item;
  const items =
    type === 'CART_ITEM_ADDED'
      ? [...cart.items, line]
      : cart.items.map((held) => (held.productId === line.productId ? line : held));
  const expiredItems = others(cart.expiredItems, line.productId);
  return { cartId, owner, items, expiredItems, expiresAtMs, request: null, isNew: false };
}

function others<Line extends WantedLine>(lines: Line[], productId: string): Line[] {
  return lines.filter((line) => line.productId !== productId);
}
