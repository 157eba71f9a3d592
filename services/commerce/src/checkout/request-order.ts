import { event, invalidField, type Input, type OrderDetails } from '@holdfast/contracts';
import type { PersonalData, Problem, CheckoutOptions, Quote } from '@holdfast/contracts';
import type { Payload, Settings, WantedLine } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { asOf, carts, type Cart } from '../carts/carts.ts';
import { choicesOf, NO_CHOICES } from '../carts/choices.ts';
import { guestRefusal } from '../carts/guests.ts';
import { notesOf } from '../carts/notes.ts';
import { cartView } from '../carts/show-cart.ts';
import { HOLD_EXPIRED } from '../carts/stock-refusals.ts';
import { pastMaxPerCart } from '../catalog/max-per-cart.ts';
import { summed, wantedLines } from '../catalog/wanted-lines.ts';
import { subtotalOf, tooDear } from '../pricing/price-lines.ts';
import type { Basket } from '../promotions/basket.ts';
import { lostPromotion, reserveUses } from '../promotions/uses.ts';
import { basketOf, priceBasket, type Overrides } from '../quotes/quote.ts';
import { billedLines, type BilledLine } from '../sellers/claims.ts';
import { leftOverListing, notForBuyer } from '../sellers/listings.ts';
import { reserveTender, shortOfTender } from '../tender/tender.ts';

const CART_EMPTY: Problem = { code: 'CART_EMPTY', detail: 'The cart has nothing to check out.' };

interface OrderName {
  orderId: string;
  owner: string;
}

/** Both commands result in the order's id. */
export function purchaseCart(
  draft: Draft,
  { options, ...buyer }: Input<'PURCHASE_CART'>,
  ticket: string,
  settings: Settings,
  overrides?: Overrides,
): Decision<string> {
  const { owner } = buyer;
  const unwelcome = guestRefusal(owner, settings);
  if (unwelcome) return { problem: unwelcome };
  const cart = draft.get(carts, owner);
  if (!cart) return { problem: CART_EMPTY };
  if (cart.request) return { waitFor: cart.request.ticket };
  const { cartId, expiredItems } = asOf(cart, draft.nowMs);
  const items = billedLines(draft, cart);
  if (items.length === 0) return { problem: expiredItems.length > 0 ? HOLD_EXPIRED : CART_EMPTY };

  const [choices, notes] = [choicesOf(cart), notesOf(draft, cart)];
  const basket = basketOf(draft, buyer, items, choices.coupons);
  const atListPrice = items.filter(({ claimId }) => claimId === undefined);
  const unfit = notForBuyer(draft, owner, atListPrice) ?? unfitToOrder(basket, options, settings);
  if (unfit) return { problem: unfit };
  const { promoted, quote } = priceBasket(draft, basket, choices, settings, overrides);
  const { grandTotal } = quote;
  const sinceMs = options.expectedTotal === grandTotal ? null : untoldSinceMs(cart, grandTotal);
  const problem =
    lostPromotion(draft, basket, promoted, sinceMs, settings) ??
    shortOfTender(draft, owner, choices, grandTotal, settings) ??
    priceChanged(options, quote);
  if (problem) {
    if (problem.code === 'PROMOTION_EXHAUSTED') {
      draft.record(event('CART_REPRICED', { cartId, owner, grandTotal }));
    }
    // An outcome is stored for repeats, so it holds no personal text.
    const now = { ...cartView(draft, buyer, settings, overrides), notes: null, metadata: {} };
    return { problem: { ...problem, cart: now } };
  }

  const order = { orderId: draft.newId(), owner };
  const { onShortage } = options;
  draft.record({
    ...event('CHECKOUT_REQUESTED', {
      ...order,
      cartId,
      ticket,
      onShortage,
      ...extrasOf(quote),
      ...claimsIn(items),
    }),
    ...personalPart(order, options, notes),
  });
  return reserve(draft, order, quote, settings);
}

export function placeOrder(
  draft: Draft,
  { items, options, ...buyer }: Input<'PLACE_ORDER'>,
  ticket: string,
  settings: Settings,
  overrides?: Overrides,
): Decision<string> {
  const lines = wantedLines(draft, items);
  if (!Array.isArray(lines)) return { problem: lines };
  const basket = basketOf(draft, buyer, lines, [...new Set(options.coupons)]);
  const unfit =
    notForBuyer(draft, buyer.owner, lines) ??
    pastMaxPerCart(draft, lines) ??
    unfitToOrder(basket, options, settings);
  if (unfit) return { problem: unfit };
  const { promoted, quote } = priceBasket(draft, basket, NO_CHOICES, settings, overrides);
  const problem =
    lostPromotion(draft, basket, promoted, null, settings) ?? priceChanged(options, quote);
  if (problem) return { problem: { ...problem, quote } };

  const order = { orderId: draft.newId(), owner: buyer.owner };
  const { onShortage } = options;
  draft.record({
    ...event('DIRECT_ORDER_REQUESTED', { ...order, ticket, onShortage, lines, ...extrasOf(quote) }),
    ...personalPart(order, options, {}),
  });
  return reserve(draft, order, quote, settings);
}

function unfitToOrder(
  { lines }: Basket,
  { shippingAddress }: CheckoutOptions,
  { checkout: { minimumOrderValue, requireShippingAddress }, currency, marketplace }: Settings,
): Problem | null {
  const unshippable = marketplace.enabled ? null : leftOverListing(lines);
  if (unshippable) return unshippable;
  const subtotal = subtotalOf(lines);
  if (subtotal < minimumOrderValue) {
    const least = `at least ${minimumOrderValue} (in minor units of ${currency})`;
    const detail = `The subtotal is ${subtotal}, but an order takes ${least}. Add to it.`;
    return { code: 'BELOW_MINIMUM_ORDER', detail };
  }
  if (requireShippingAddress && shippingAddress === undefined) {
    return invalidField('shippingAddress', 'Expected an address, which this shop requires');
  }
  return tooDear(lines);
}

/** The time from which a campaign that ran out is news to the cart's owner. */
function untoldSinceMs({ openedAtMs, repriced }: Cart, grandTotal: number): number {
  if (!repriced) return openedAtMs;
  // Within the millisecond of the telling, only a higher total shows that another has run out.
  return Math.max(openedAtMs, repriced.atMs + (grandTotal > repriced.grandTotal ? 0 : 1));
}

function priceChanged({ expectedTotal }: CheckoutOptions, { grandTotal }: Quote): Problem | null {
  if (expectedTotal === undefined || expectedTotal === grandTotal) return null;
  const fact = `The total is ${grandTotal}, not the expected ${expectedTotal}.`;
  return { code: 'PRICE_CHANGED', detail: `${fact} Show it to the buyer, and send it instead.` };
}

function claimsIn(lines: BilledLine[]): Pick<Payload<'CHECKOUT_REQUESTED'>, 'claims'> {
  const claimIds = lines.flatMap(({ claimId }) => claimId ?? []);
  if (claimIds.length === 0) return {};
  return { claims: { claimIds, withHold: claimIds.length < lines.length } };
}

function extrasOf({ gifts }: Quote): { extras?: WantedLine[] } {
  return gifts.length > 0 ? { extras: summed(gifts) } : {};
}

/** All that commerce could refuse is set aside now, so that committed stock is a placed order. */
function reserve(
  draft: Draft,
  order: OrderName,
  quote: Quote,
  settings: Settings,
): Decision<string> {
  draft.record(event('ORDER_PRICED', { ...order, quote }));
  reserveUses(draft, order, quote, settings);
  reserveTender(draft, order, quote);
  return { deferred: true };
}

/** What is given at checkout stands in place of what the cart has. */
function personalPart(
  { orderId, owner }: OrderName,
  given: OrderDetails,
  ofCart: OrderDetails,
): { personal?: PersonalData } {
  const { shippingAddress, notes = ofCart.notes, metadata = ofCart.metadata } = given;
  if ((shippingAddress ?? notes ?? metadata) === undefined) return {};
  return { personal: { id: orderId, owner, details: { shippingAddress, notes, metadata } } };
}
