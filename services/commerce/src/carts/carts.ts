import type { CartChoices, HeldLine, Payload, WantedLine } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { summed } from '../catalog/wanted-lines.ts';

/** The request that inventory has yet to answer. A cart has one at a time. */
export interface CartRequest {
  ticket: string;
  /** The guest whose cart is being merged into this one. */
  guest?: string;
}

/** One unit of a listing that the cart's owner has won or agreed on. Inventory holds it apart. */
export type CartClaim = Omit<Payload<'CART_CLAIM_ADDED'>, 'cartId' | 'owner'>;

/** A person's current cart. Its lines mirror the hold that inventory keeps for it. */
export interface Cart {
  cartId: string;
  owner: string;
  items: HeldLine[];
  expiredItems: WantedLine[];
  expiresAtMs: number | null;
  request: CartRequest | null;
  /** It has never had a line, a choice or a note, so a refusal leaves nothing to keep. */
  isNew: boolean;
  /** When its owner last began to fill it from empty. */
  openedAtMs: number;
  choices?: CartChoices;
  claims?: CartClaim[];
  /** Its notes and metadata are personal data under its id, unless they were erased. */
  hasNotes?: boolean;
  /** What its owner was last told that it costs, after a campaign ran out. */
  repriced?: { atMs: number; grandTotal: number };
  /** Only in a shop that counts carts as abandoned. */
  idle?: { sinceMs: number; limitMs: number; isAbandoned: boolean };
}

interface Logged {
  timestamp: number;
}

export const carts = defineTable<Cart>({
  name: 'carts',
  key: ['owner'],
  opens: {
    HOLD_REQUESTED: newCart,
    MERGE_REQUESTED: newCart,
    CART_CHOICES_SET: newCart,
    CART_NOTES_SET: newCart,
    CART_CLAIM_ADDED: newCart,
  },
  evolve: {
    HOLD_REQUESTED: (cart, { ticket, abandonedAfterMs }, logged) =>
      filling(cart, { ticket }, abandonedAfterMs, logged),
    HANDOVER_REQUESTED: asking,
    CHECKOUT_REQUESTED: asking,
    MERGE_REQUESTED: (cart, { ticket, from, abandonedAfterMs }, logged) =>
      filling(cart, { ticket, guest: from.owner }, abandonedAfterMs, logged),
    CART_CHOICES_SET: (cart, { choices }, logged) => ({
      ...touched(cart, logged),
      choices,
      isNew: false,
    }),
    CART_NOTES_SET: (cart, { hasNotes }, logged) => ({
      ...touched(cart, logged),
      hasNotes,
      isNew: false,
    }),
    CART_REPRICED: (cart, { grandTotal }, logged) => ({
      ...touched(cart, logged),
      repriced: { atMs: logged.timestamp, grandTotal },
    }),
    CART_ABANDONED: (cart) => ({ ...cart, idle: cart.idle && { ...cart.idle, isAbandoned: true } }),
    CART_REQUEST_CLOSED: (cart) => (cart.isNew ? undefined : { ...cart, request: null }),
    CART_ITEM_ADDED: holding,
    CART_ITEM_CHANGED: holding,
    CART_ITEM_REMOVED: (cart, { productId, expiresAtMs }, logged) => {
      const items = others(cart.items, productId);
      const expiredItems = others(cart.expiredItems, productId);
      const deadline = items.length > 0 ? expiresAtMs : null;
      return {
        ...touched(cart, logged),
        items,
        expiredItems,
        expiresAtMs: deadline,
        request: null,
      };
    },
    // A hold ends whole, so the first of its events moves every line.
    CART_ITEM_EXPIRED: (cart) => (cart.items.length > 0 ? expired(cart) : cart),
    EXPIRED_ITEMS_INHERITED: (cart, { lines }) => ({
      ...cart,
      expiredItems: summed([...cart.expiredItems, ...lines]),
      isNew: false,
    }),
    CART_CLAIM_ADDED: (cart, { cartId, owner, ...claim }) => ({
      ...cart,
      claims: [...(cart.claims ?? []), claim],
      isNew: false,
    }),
    CART_CLAIM_REMOVED: (cart, { claimId }) => ({
      ...cart,
      claims: cart.claims?.filter((claim) => claim.claimId !== claimId),
    }),
    CART_HANDED_OVER: () => undefined,
    ORDER_PLACED: () => undefined,
  },
  skips: ({ type, payload }) => type === 'ORDER_PLACED' && payload.cartId === null,
  columns: { cart_id: ({ cartId }) => cartId },
  dueAtMs: abandonedAtMs,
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

export function allLines(cart: Cart | undefined): WantedLine[] {
  return cart ? [...cart.items, ...cart.expiredItems] : [];
}

function isEmpty({ items, expiredItems }: Cart): boolean {
  return items.length === 0 && expiredItems.length === 0;
}

function abandonedAtMs(cart: Cart): number | null {
  const { idle, request } = cart;
  if (!idle || idle.isAbandoned || request || isEmpty(cart)) return null;
  return idle.sinceMs + idle.limitMs;
}

function newCart({ cartId, owner }: { cartId: string; owner: string }, logged: Logged): Cart {
  const empty = { items: [], expiredItems: [], expiresAtMs: null };
  return { cartId, owner, ...empty, request: null, isNew: true, openedAtMs: logged.timestamp };
}

/** Its owner did something with it. A hold that runs out is no such thing. */
function touched(cart: Cart, { timestamp }: Logged): Cart {
  if (!cart.idle) return cart;
  return { ...cart, idle: { ...cart.idle, sinceMs: timestamp, isAbandoned: false } };
}

function asking(cart: Cart, { ticket }: CartRequest, logged: Logged): Cart {
  return { ...touched(cart, logged), request: { ticket } };
}

function filling(
  cart: Cart,
  request: CartRequest,
  limitMs: number | undefined,
  { timestamp }: Logged,
): Cart {
  const openedAtMs = isEmpty(cart) ? timestamp : cart.openedAtMs;
  const { idle, ...asked } = { ...cart, request, openedAtMs };
  if (limitMs === undefined) return asked;
  return { ...asked, idle: { sinceMs: timestamp, limitMs, isAbandoned: false } };
}

function holding(cart: Cart, item: Payload<'CART_ITEM_ADDED'>, { type }: { type: string }): Cart {
  const { cartId, owner, expiresAtMs, ...line } = item;
  const items =
    type === 'CART_ITEM_ADDED'
      ? [...cart.items, line]
      : cart.items.map((held) => (held.productId === line.productId ? line : held));
  const expiredItems = others(cart.expiredItems, line.productId);
  return { ...cart, items, expiredItems, expiresAtMs, request: null, isNew: false };
}

function others<Line extends WantedLine>(lines: Line[], productId: string): Line[] {
  return lines.filter((line) => line.productId !== productId);
}
