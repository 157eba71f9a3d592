import { z } from 'zod';
import { metadata } from '../cart-metadata.ts';
import { orderDetails } from '../events/events.ts';
import { productIdentity, productTerms, shortageChoice } from '../events/parts.ts';
import { identifier, LIMITS, lineQuantity, priceAmount, text } from '../values.ts';
import { money, units, vatFraction } from '../values.ts';
import { cart } from './cart.ts';
import { quote } from './quote.ts';

const MAX_DISCOUNTS = 20;
const MAX_EXTENSIONS_CHARACTERS = 16_384;

const buyer = z.object({
  owner: z.string(),
  isGuest: z.boolean(),
  membershipLevel: z.string().nullable(),
});

const line = z.object({ ...productIdentity.shape, ...productTerms.shape, quantity: units });
export type HookLine = z.infer<typeof line>;

const lines = z.array(line);

/** Its lines are those that are held. */
const contents = z.object({ lines, coupons: z.array(z.string()), metadata });
export type HookCart = z.infer<typeof contents>;

const inCart = z.object({ buyer, cart: contents });

/** A cart has no address, so only an order's pricing sees one. */
const pricing = inCart.extend({ shippingAddress: orderDetails.shape.shippingAddress });

const ordering = pricing.extend({ notes: z.string().optional(), onShortage: shortageChoice });

const verdict = z.strictObject({ refuse: text(500).min(1).optional() });

/** Other fields are dropped, so that a hook may return the lines that it was given. */
const newLines = z
  .array(z.object({ productId: identifier, quantity: lineQuantity }))
  .min(1)
  .max(LIMITS.lines);

const productIds = z.array(identifier).max(LIMITS.lines);

const discount = z.strictObject({
  name: text(LIMITS.nameLength).min(1),
  amount: money.max(LIMITS.orderValue),
  productIds: productIds.optional(),
});

const extensions = z
  .record(z.string(), z.unknown())
  .refine(
    (fields) => JSON.stringify(fields).length <= MAX_EXTENSIONS_CHARACTERS,
    `Expected at most ${MAX_EXTENSIONS_CHARACTERS} characters as JSON`,
  );

/** What each hook is given, and what it may return. The client's hook types are written from it. */
export const HOOKS = {
  beforeCreateCart: {
    context: z.object({ buyer }),
    result: verdict.extend({ metadata: metadata.optional() }),
  },
  beforeMergeCarts: {
    context: inCart.extend({ guestCart: contents }),
    result: verdict.extend({ metadata: metadata.optional() }),
  },
  beforeAddLines: {
    context: inCart.extend({ lines }),
    result: verdict.extend({ lines: newLines.optional() }),
  },
  beforeChangeLine: {
    context: inCart.extend({ line, previousQuantity: units }),
    result: verdict.extend({ quantity: lineQuantity.optional() }),
  },
  beforeRemoveLines: {
    context: inCart.extend({ lines }),
    result: verdict.extend({ keep: productIds.optional() }),
  },
  validateStock: {
    context: z.object({ buyer, lines }),
    result: verdict.extend({ maxQuantities: z.record(identifier, lineQuantity).optional() }),
  },
  beforeCheckout: { context: ordering, result: verdict.extend(orderDetails.shape) },
  beforeCommitStock: {
    context: ordering,
    result: verdict.extend({ onShortage: shortageChoice.optional() }),
  },
  beforeCreateOrder: {
    context: ordering.extend({ quote }),
    result: verdict.extend(orderDetails.omit({ shippingAddress: true }).shape),
  },
  computeDiscounts: {
    context: pricing,
    result: z.strictObject({ discounts: z.array(discount).max(MAX_DISCOUNTS).optional() }),
  },
  computeVat: {
    context: pricing,
    result: z.strictObject({ vatRates: z.record(identifier, vatFraction).optional() }),
  },
  computeShipping: {
    context: pricing,
    result: z.strictObject({ shippingTotal: priceAmount.optional() }),
  },
  decorateCart: {
    context: z.object({ buyer, cart }),
    result: z.strictObject({ extensions: extensions.optional() }),
  },
};

export type HookName = keyof typeof HOOKS;
export type HookContext<Name extends HookName> = z.output<(typeof HOOKS)[Name]['context']>;
export type HookResult<Name extends HookName> = z.output<(typeof HOOKS)[Name]['result']>;

/** The parts that have names of their own in the client's types. */
export const HOOK_PARTS = { buyer, line, contents, metadata, quote, cart };
