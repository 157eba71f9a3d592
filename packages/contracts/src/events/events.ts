import { z } from 'zod';
import { contactDetails } from '../api/contact-details.ts';
import { metadata } from '../cart-metadata.ts';
import { serviceName, type ServiceName } from '../services.ts';
import { shippingAddress } from '../shipping-address.ts';
import { epochMs, LIMITS, text } from '../values.ts';
import { checkoutEvents, PUBLIC_CHECKOUT_EVENTS } from './checkout-events.ts';
import { promotionEvents, PUBLIC_PROMOTION_EVENTS } from './promotion-events.ts';
import { settlementEvents, PUBLIC_SETTLEMENT_EVENTS } from './settlement-events.ts';
import { paymentEvents, PUBLIC_PAYMENT_EVENTS } from './payment-events.ts';
import { bargainingEvents, PUBLIC_BARGAINING_EVENTS } from './bargaining-events.ts';
import { claimAnswers, claimEvents } from './claim-events.ts';
import { listingEvents, PUBLIC_LISTING_EVENTS } from './listing-events.ts';
import { taxonomyEvents } from './taxonomy-events.ts';
import { collectionEvents } from './collection-events.ts';
import { mediaEvents } from './media-events.ts';
import { searchEvents } from './search-events.ts';
import { commerceEvents } from './commerce-events.ts';
import { erasureAnswers, erasureEvents, marketplaceErasureAnswers } from './erasure-events.ts';
import { inventoryEvents } from './inventory-events.ts';
import { orderSubmissionEvents } from './order-submission-events.ts';
import { owner } from './parts.ts';
import { shortageEvents, substituteAnswers } from './shortage-events.ts';
import { warehouseSyncEvents } from './warehouse-sync-events.ts';
import { webhookEvents } from './webhook-events.ts';

const ofCommerce = {
  ...commerceEvents,
  ...checkoutEvents,
  ...promotionEvents,
  ...settlementEvents,
  ...shortageEvents,
  ...erasureEvents,
};

const ofMarketplace = {
  ...listingEvents,
  ...taxonomyEvents,
  ...collectionEvents,
  ...bargainingEvents,
  ...claimEvents,
  ...mediaEvents,
  ...marketplaceErasureAnswers,
};

const EVENTS_BY_SOURCE = {
  commerce: ofCommerce,
  inventory: { ...inventoryEvents, ...substituteAnswers, ...claimAnswers },
  'warehouse-sync': warehouseSyncEvents,
  'order-submission': { ...orderSubmissionEvents, ...erasureAnswers },
  webhooks: webhookEvents,
  payments: paymentEvents,
  marketplace: ofMarketplace,
  search: searchEvents,
} satisfies Record<ServiceName, object>;

export const PAYLOADS = {
  ...ofCommerce,
  ...inventoryEvents,
  ...substituteAnswers,
  ...warehouseSyncEvents,
  ...orderSubmissionEvents,
  ...erasureAnswers,
  ...webhookEvents,
  ...paymentEvents,
  ...claimAnswers,
  ...ofMarketplace,
  ...searchEvents,
};

/** The schema version of every payload. A log or frame with a later one is refused. */
export const EVENT_VERSION = 1;

export type EventType = keyof typeof PAYLOADS;
export type Payload<Type extends EventType> = z.infer<(typeof PAYLOADS)[Type]>;

/** What outside subscribers get, and when. All other types are the services' own business. */
export const PUBLIC_EVENTS = {
  CART_ITEM_ADDED: 'A line is held for a cart.',
  CART_ITEM_CHANGED: 'A held line is set. `quantity` is its new total.',
  CART_ITEM_REMOVED: 'A line is removed. The deadline applies to any lines left.',
  CART_ITEM_EXPIRED: 'The hold of a line ran out.',
  ORDER_PLACED: 'Stock is committed to an order.',
  ORDER_RELEASED: 'An order may go to the warehouse.',
  ORDER_CANCELLED: 'Nothing of an order is left to send.',
  ORDER_SUBMITTED: 'A warehouse accepted its part of an order.',
  ORDER_ALLOCATED: 'A warehouse set its part of an order aside, less any short units.',
  ORDER_SHIPPED: "A warehouse's part of an order left it, less any short units.",
  ORDER_SHORTED: 'A warehouse lacked units of an order. `items` are the missing ones.',
  SHORTAGE_CANCELLED: 'Short units are cancelled.',
  SHORTAGE_CREDITED: 'Short units are made good with store credit.',
  SHORTAGE_SUBSTITUTED: 'The one line of `items` is released in place of short units.',
  STORE_CREDIT_CHANGED: "An owner's ledger of store credit has a new entry.",
  WAREHOUSE_INVENTORY_PULLED: "A snapshot of a warehouse's stock is logged.",
  INVENTORY_SYNC_FAILED: 'A pull from a warehouse failed.',
  AVAILABILITY_CHANGED: "A product's available quantity has changed.",
  STOCK_MOVED: 'An operator has moved units between states.',
  ...PUBLIC_CHECKOUT_EVENTS,
  ...PUBLIC_PROMOTION_EVENTS,
  ...PUBLIC_SETTLEMENT_EVENTS,
  ...PUBLIC_PAYMENT_EVENTS,
  ...PUBLIC_LISTING_EVENTS,
  ...PUBLIC_BARGAINING_EVENTS,
} satisfies Partial<Record<EventType, string>>;

export const PUBLIC_EVENT_TYPES: ReadonlySet<string> = new Set(Object.keys(PUBLIC_EVENTS));

export function isPublic({ type }: { type: string }): boolean {
  return PUBLIC_EVENT_TYPES.has(type);
}

export function sourceOf(type: EventType): ServiceName {
  const source = serviceName.options.find((name) => type in EVENTS_BY_SOURCE[name]);
  if (source === undefined) throw new Error(`No service logs ${type}.`);
  return source;
}

export const orderDetails = z.object({
  shippingAddress: shippingAddress.optional(),
  notes: text(LIMITS.notesLength).optional(),
  metadata: metadata.optional(),
});
export type OrderDetails = z.infer<typeof orderDetails>;

/** Travels beside an event and is stored apart from it, so that it can be erased. */
export const personalData = z.object({
  id: z.string(),
  owner,
  details: orderDetails.extend({
    contact: contactDetails.optional(),
    message: z.string().optional(),
    fileName: z.string().optional(),
  }),
});
export type PersonalData = z.infer<typeof personalData>;

export const eventEnvelope = z.object({
  id: z.string(),
  type: z.string(),
  version: z.int(),
  timestamp: epochMs,
  source: serviceName,
  position: z.int().min(1),
  correlationId: z.string(),
  payload: z.record(z.string(), z.unknown()),
});
export type EventEnvelope = z.infer<typeof eventEnvelope>;

/** An event as a rule decides it. */
export type NewEvent<Type extends EventType = EventType> = {
  [Each in Type]: { type: Each; payload: Payload<Each>; personal?: PersonalData };
}[Type];

/** An event as it stands in its log. */
export type LoggedEvent<Type extends EventType = EventType> = NewEvent<Type> &
  Omit<EventEnvelope, 'type' | 'payload'>;

export function event<Type extends EventType>(type: Type, payload: Payload<Type>): NewEvent<Type> {
  return { type, payload };
}
