import { ProblemError } from '@holdfast/contracts';
import type { CouponPreview, Input, Problem, Settings } from '@holdfast/contracts';
import type { Decision, Draft, Reader, View } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { choicesOf, choose } from '../carts/choices.ts';
import { guestRefusal } from '../carts/guests.ts';
import { basketOf } from '../quotes/quote.ts';
import { billedLines } from '../sellers/claims.ts';
import { promote, type Promoted } from './promote.ts';
import { refusedCoupon } from './refusals.ts';

type BuyersCode = Input<'APPLY_COUPON'>;

/** It takes no use: checkout does. A coupon that the cart has already is only checked again. */
export function applyCoupon(draft: Draft, input: BuyersCode, settings: Settings): Decision<null> {
  const cart = draft.get(carts, input.owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const problem = guestRefusal(input.owner, settings);
  const tried = problem ? { problem } : withCoupon(draft, input, settings);
  if ('problem' in tried) return tried;
  choose(draft, input.owner, { coupons: tried.coupons.map(({ code }) => code) });
  return { result: null };
}

/** Removing what is not there changes nothing, so it is safe to repeat. */
export function removeCoupon(draft: Draft, { owner, code }: BuyersCode): Decision<null> {
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  choose(draft, owner, { coupons: choicesOf(cart).coupons.filter((each) => each !== code) });
  return { result: null };
}

export async function previewCoupon(
  reader: Reader,
  input: BuyersCode,
  settings: Settings,
): Promise<CouponPreview> {
  const { code } = input;
  const tried = await reader.read((view) => withCoupon(view, input, settings));
  if ('problem' in tried) throw new ProblemError(tried.problem);
  const use = tried.appliedPromotions.find(({ couponCode }) => couponCode === code);
  if (!use) throw new Error('A coupon was neither refused nor applied.');
  const gifts = tried.gifts.filter(({ campaignId }) => campaignId === use.campaignId);
  return { code, name: use.name, amount: use.amount, gifts, grandTotal: tried.totals.grandTotal };
}

/** The cart with one more coupon, unless that does not apply or would put another one out. */
function withCoupon(
  view: View,
  input: BuyersCode,
  settings: Settings,
): Promoted | { problem: Problem } {
  const { owner, code } = input;
  const cart = view.get(carts, owner);
  const { coupons } = choicesOf(cart);
  const basket = basketOf(view, input, billedLines(view, cart), coupons);
  const promoted = promote(view, { ...basket, coupons: [...coupons, code] }, settings);
  const own = promoted.coupons.filter((coupon) => coupon.code === code);
  const problem = refusedCoupon(view, own);
  if (basket.lines.length === 0 && problem?.code !== 'UNKNOWN_COUPON') {
    const detail = `The cart is empty. Add an item before the coupon ${JSON.stringify(code)}.`;
    return { problem: { code: 'CART_EMPTY', detail, couponCode: code } };
  }
  const ousts = promote(view, basket, settings).coupons.some(
    ({ refusal }, index) => refusal === null && promoted.coupons[index]?.refusal !== null,
  );
  const ousting = ousts ? [{ code, amount: 0, refusal: 'COUPON_NOT_STACKABLE' as const }] : [];
  const refusal = problem ?? refusedCoupon(view, ousting);
  return refusal ? { problem: refusal } : promoted;
}
