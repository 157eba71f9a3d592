import { ProblemError } from '@holdfast/contracts';
import type { Buyer, CartView, HookContext, HookName } from '@holdfast/contracts';
import { unavailable } from '@holdfast/runtime';
import type { Reader } from '@holdfast/runtime/rules';
import { cartView, showCart } from '../carts/show-cart.ts';
import type { Overrides } from '../quotes/quote.ts';
import { hookBuyer, hookCart } from './contexts.ts';
import { Premises, type Shop } from './premises.io.ts';
import type { ShopHooks } from './shop-hooks.io.ts';

export const PRICE_HOOKS: HookName[] = ['computeDiscounts', 'computeVat', 'computeShipping'];
const MAX_ROUNDS = 3;

export async function overridesFor(
  hooks: ShopHooks,
  context: HookContext<'computeVat'>,
): Promise<Overrides> {
  if (context.cart.lines.length === 0) return {};
  const [{ discounts }, { vatRates }, { shippingTotal }] = await Promise.all([
    hooks.run('computeDiscounts', context),
    hooks.run('computeVat', context),
    hooks.run('computeShipping', context),
  ]);
  // A product may be called "constructor".
  if (vatRates) Object.setPrototypeOf(vatRates, null);
  return { discounts, vatRates, shippingTotal };
}

/** A read fails with its hooks, so that it never shows a wrong price. */
export async function readCart(shop: Shop, reader: Reader, buyer: Buyer): Promise<CartView> {
  return decorated(shop.hooks, buyer, await pricedCart(shop, reader, buyer));
}

/** The write is committed, so its reply does without the hooks that fail, and names them. */
export async function cartAfterWrite(shop: Shop, reader: Reader, buyer: Buyer): Promise<CartView> {
  const { hooks, settings } = shop;
  const without = (error: unknown, cart: CartView, lost: HookName[]): CartView => {
    if (!(error instanceof ProblemError)) throw error;
    return { ...cart, failedHooks: lost.filter((name) => hooks.has(name)) };
  };
  let cart: CartView;
  try {
    cart = await pricedCart(shop, reader, buyer);
  } catch (error) {
    const plain = await showCart(reader, buyer, settings);
    return without(error, plain, [...PRICE_HOOKS, 'decorateCart']);
  }
  return decorated(hooks, buyer, cart).catch((error: unknown) =>
    without(error, cart, ['decorateCart']),
  );
}

async function decorated(hooks: ShopHooks, buyer: Buyer, cart: CartView): Promise<CartView> {
  const { extensions } = await hooks.run('decorateCart', { buyer: hookBuyer(buyer), cart });
  return extensions ? { ...cart, extensions } : cart;
}

async function pricedCart(
  { hooks, settings }: Shop,
  reader: Reader,
  buyer: Buyer,
): Promise<CartView> {
  if (!hooks.has(...PRICE_HOOKS)) return showCart(reader, buyer, settings);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const premises = new Premises(reader);
    const cart = await premises.read((view) => hookCart(view, buyer.owner));
    const overrides = await overridesFor(hooks, { buyer: hookBuyer(buyer), cart });
    const priced = await reader.read((view) =>
      premises.holdIn(view) ? cartView(view, buyer, settings, overrides) : null,
    );
    if (priced) return priced;
  }
  throw new ProblemError(unavailable('The cart kept changing while it was priced. Ask again.'));
}
