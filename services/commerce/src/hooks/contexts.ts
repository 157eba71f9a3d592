import type { Buyer, HookCart, HookContext, HookLine, WantedLine } from '@holdfast/contracts';
import type { View } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { choicesOf } from '../carts/choices.ts';
import { notesOf } from '../carts/notes.ts';
import { basketLines } from '../quotes/quote.ts';
import { billedLines } from '../sellers/claims.ts';

export type HookBuyer = HookContext<'beforeCreateCart'>['buyer'];

export function hookBuyer({ owner, membershipLevel }: Buyer): HookBuyer {
  return { owner, isGuest: owner.startsWith('guest:'), membershipLevel: membershipLevel ?? null };
}

export function hookLines(view: View, lines: readonly WantedLine[]): HookLine[] {
  return basketLines(view, lines).map(
    ({ product: { stakePercentage, listing, ...product }, quantity }) => ({
      ...product,
      quantity,
    }),
  );
}

export function hookCart(view: View, owner: string): HookCart {
  const cart = view.get(carts, owner);
  const { metadata = {} } = notesOf(view, cart);
  const lines = hookLines(view, billedLines(view, cart));
  return { lines, coupons: choicesOf(cart).coupons, metadata };
}
