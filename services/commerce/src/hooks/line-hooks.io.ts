import type { Buyer, Input, WantedLine } from '@holdfast/contracts';
import type { PreparedRule, View } from '@holdfast/runtime/rules';
import { allLines, asOf, carts } from '../carts/carts.ts';
import { addToCart, DONE, removeFromCart, setCartItem } from '../carts/change-cart.ts';
import { resized, wantedLines } from '../catalog/wanted-lines.ts';
import { unclaimed } from '../sellers/claims.ts';
import { hookBuyer, hookCart, hookLines } from './contexts.ts';
import type { Consultation } from './premises.io.ts';
import { asItems, linesAskedFor, validated } from './wanted-stock.io.ts';

export async function adding(
  consultation: Consultation,
  input: Input<'ADD_TO_CART'>,
): Promise<PreparedRule> {
  return holding(consultation, input, await linesAskedFor(consultation, input.items));
}

/** Expired lines are added anew. Those that a hook leaves out stay expired. */
export async function restoring(consultation: Consultation, buyer: Buyer): Promise<PreparedRule> {
  const { expiredItems } = await consultation.premises.read((view) => linesOf(view, buyer));
  return expiredItems.length > 0 ? holding(consultation, buyer, expiredItems) : () => DONE;
}

/** Setting a quantity may add a line or remove one, and then meets the hook for that. */
export async function setting(
  consultation: Consultation,
  input: Input<'SET_CART_ITEM'>,
): Promise<PreparedRule> {
  const { hooks, premises, settings } = consultation;
  if (input.quantity === 0) return removing(consultation, input);
  const asked = await linesAskedFor(consultation, [input]);
  const { items, expiredItems } = await premises.read((view) => linesOf(view, input));
  const before = items.find(({ productId }) => productId === asked[0]?.productId);
  if (!before) return holding(consultation, input, withBatchesOf(expiredItems, asked));
  const [cart, [line]] = await premises.read(
    (view) => [hookCart(view, input.owner), hookLines(view, asked)] as const,
  );
  const previousQuantity = before.quantity;
  const context = { buyer: hookBuyer(input), cart, previousQuantity };
  const change = line && (await hooks.run('beforeChangeLine', { ...context, line }));
  const wanted = { productId: before.productId, quantity: change?.quantity ?? input.quantity };
  const grows = wanted.quantity > previousQuantity;
  const [allowed = wanted] = grows ? await validated(consultation, input, [wanted]) : [];
  return (draft, ticket) => setCartItem(draft, { ...input, ...allowed }, ticket, settings);
}

export async function removing(
  consultation: Consultation,
  input: Input<'REMOVE_FROM_CART'>,
): Promise<PreparedRule> {
  const { hooks, premises, settings } = consultation;
  const { owner, productId: name } = input;
  const [only] =
    name === null ? [] : await linesAskedFor(consultation, [{ productId: name, quantity: 1 }]);
  const context = await premises.read((view) => {
    const all = allLines(view.get(carts, owner));
    const meant = all.filter(({ productId }) => !only || productId === only.productId);
    return { buyer: hookBuyer(input), cart: hookCart(view, owner), lines: hookLines(view, meant) };
  });
  const { keep } = context.lines.length > 0 ? await hooks.run('beforeRemoveLines', context) : {};
  return (draft, ticket) => removeFromCart(draft, input, ticket, settings, keep);
}

async function holding(
  consultation: Consultation,
  buyer: Buyer,
  asked: WantedLine[],
): Promise<PreparedRule> {
  const wanted = await changedByHook(consultation, buyer, asked);
  const items = asItems(await validated(consultation, buyer, wanted));
  return (draft, ticket) => addToCart(draft, { ...buyer, items }, ticket, consultation.settings);
}

async function changedByHook(
  { hooks, premises }: Consultation,
  buyer: Buyer,
  asked: WantedLine[],
): Promise<WantedLine[]> {
  if (!hooks.has('beforeAddLines')) return asked;
  const context = await premises.read((view) => ({
    buyer: hookBuyer(buyer),
    cart: hookCart(view, buyer.owner),
    lines: hookLines(view, asked),
  }));
  const { lines } = await hooks.run('beforeAddLines', context);
  if (!lines) return asked;
  const wanted = await premises.read((view) => wantedLines(view, lines));
  if (!Array.isArray(wanted)) throw hooks.badResult('beforeAddLines', wanted.detail);
  return withBatchesOf(asked, wanted);
}

/** A buyer's choice of batch outlasts a change of quantity. */
function withBatchesOf(earlier: WantedLine[], lines: WantedLine[]): WantedLine[] {
  const byId = new Map(earlier.map((line) => [line.productId, line]));
  return lines.map((line) => resized(byId.get(line.productId) ?? line, line.quantity));
}

function linesOf(view: View, { owner }: Buyer): Record<'items' | 'expiredItems', WantedLine[]> {
  const cart = view.get(carts, owner);
  const { items = [], expiredItems = [] } = cart ? asOf(cart, view.nowMs) : {};
  return { items, expiredItems: unclaimed(view, cart, expiredItems) };
}
