import type { Buyer, HookCart, HookContext, Input } from '@holdfast/contracts';
import type { CheckoutOptions, Quote } from '@holdfast/contracts';
import type { PreparedRule, View } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { choicesOf, NO_CHOICES } from '../carts/choices.ts';
import { notesOf } from '../carts/notes.ts';
import { placeOrder, purchaseCart } from '../checkout/request-order.ts';
import { basketOf, quoteOf, type Overrides } from '../quotes/quote.ts';
import type { TenderChoices } from '../tender/tender.ts';
import { hookBuyer, hookCart, hookLines } from './contexts.ts';
import type { Consultation } from './premises.io.ts';
import { overridesFor } from './price-hooks.io.ts';
import { asItems, linesAskedFor, validated } from './wanted-stock.io.ts';

interface Purchase {
  buyer: Buyer;
  cart: HookCart;
  options: CheckoutOptions;
  choicesIn: (view: View) => TenderChoices;
}

interface Terms {
  options: CheckoutOptions;
  overrides: Overrides;
}

export async function checkingOut(
  consultation: Consultation,
  input: Input<'PURCHASE_CART'>,
): Promise<PreparedRule> {
  const { premises, settings } = consultation;
  const { owner } = input;
  const { cart, notes } = await premises.read((view) => ({
    cart: hookCart(view, owner),
    notes: notesOf(view, view.get(carts, owner)).notes,
  }));
  if (cart.lines.length === 0) {
    return (draft, ticket) => purchaseCart(draft, input, ticket, settings);
  }
  const { options, overrides } = await termsOf(consultation, {
    buyer: input,
    cart,
    options: { ...input.options, notes: input.options.notes ?? notes },
    choicesIn: (view) => choicesOf(view.get(carts, owner)),
  });
  return (draft, ticket) => purchaseCart(draft, { ...input, options }, ticket, settings, overrides);
}

export async function orderingDirectly(
  consultation: Consultation,
  input: Input<'PLACE_ORDER'>,
): Promise<PreparedRule> {
  const { premises, settings } = consultation;
  const wanted = await validated(
    consultation,
    input,
    await linesAskedFor(consultation, input.items),
  );
  const lines = await premises.read((view) => hookLines(view, wanted));
  const { options, overrides } = await termsOf(consultation, {
    buyer: input,
    cart: { lines, coupons: [...new Set(input.options.coupons)], metadata: {} },
    options: input.options,
    choicesIn: () => NO_CHOICES,
  });
  const order = { ...input, items: asItems(wanted), options: { ...input.options, ...options } };
  return (draft, ticket) => placeOrder(draft, order, ticket, settings, overrides);
}

/** Committed stock is a placed order, so every hook that may refuse it has its say first. */
async function termsOf(consultation: Consultation, purchase: Purchase): Promise<Terms> {
  const { hooks, premises, settings } = consultation;
  const { buyer, cart } = purchase;
  let { options } = purchase;
  const context = (): HookContext<'beforeCheckout'> => {
    const { shippingAddress, notes, onShortage, metadata = cart.metadata } = options;
    return {
      buyer: hookBuyer(buyer),
      cart: { ...cart, metadata },
      shippingAddress,
      notes,
      onShortage,
    };
  };
  options = { ...options, ...(await hooks.run('beforeCheckout', context())) };
  const { notes, onShortage, ...pricing } = context();
  const overrides = await overridesFor(hooks, pricing);
  options = { ...options, ...(await hooks.run('beforeCommitStock', context())) };
  if (!hooks.has('beforeCreateOrder')) return { options, overrides };
  const quote = await premises.read((view): Quote => {
    const basket = basketOf(view, buyer, cart.lines, cart.coupons);
    return quoteOf(view, basket, purchase.choicesIn(view), settings, overrides);
  });
  const changes = await hooks.run('beforeCreateOrder', { ...context(), quote });
  return { options: { ...options, ...changes }, overrides };
}
