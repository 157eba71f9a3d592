import { z } from 'zod';
import { serviceName, type ServiceName } from '../services.ts';
import { shippingAddress } from '../shipping-address.ts';
import { epochMs, LIMITS, text } from '../values.ts';
import { commerceEvents } from './commerce-events.ts';
import { inventoryEvents } from './inventory-events.ts';
import { orderSubmissionEvents } from './order-submission-events.ts';
import { owner } from './parts.ts';
import { shortageEvents, substituteAnswers } from './shortage-events.ts';
import { warehouseSyncEvents } from './warehouse-sync-events.ts';
import { webhookEvents } from './webhook-events.ts';

const EVENTS_BY_SOURCE = {
  commerce: { ...commerceEvents, ...shortageEvents },
  inventory: { ...inventoryEvents, ...substituteAnswers },
  'warehouse-sync': warehouseSyncEvents,
  'order-submission': orderSubmissionEvents,
  webhooks: webhookEvents,
} satisfies Record<ServiceName, object>;

export const PAYLOADS = {
  ...commerceEvents,
  ...shortageEvents,
  ...inventoryEvents,
  ...substituteAnswers,
  ...warehouseSyncEvents,
  ...orderSubmissionEvents,
  ...webhookEvents,
};

/** The schema version of every payload. A log or frame with a later one is refused. */
export const EVENT_VERSION = 1;

export type EventType = keyof typeof PAYLOADS;
export type Payload<Type extends EventType> = z.infer<(typeof PAYLOADS)[Type]>;

/** The types that go to outside subscribers. All others are the services' own business. */
export const PUBLIC_EVENT_TYPES: ReadonlySet<string> = new Set<EventType>([
  'CART_ITEM_ADDED',
  'CART_ITEM_CHANGED',
  'CART_ITEM_REMOVED',
  'CART_ITEM_EXPIRED',
  'ORDER_PLACED',
  'ORDER_RELEASED',
  'ORDER_CANCELLED',
  'ORDER_SUBMITTED',
  'ORDER_ALLOCATED',
  'ORDER_SHIPPED',
  'ORDER_SHORTED',
  'SHORTAGE_CANCELLED',
  'SHORTAGE_CREDITED',
  'SHORTAGE_SUBSTITUTED',
  'STORE_CREDIT_CHANGED',
  'WAREHOUSE_INVENTORY_PULLED',
  'INVENTORY_SYNC_FAILED',
  'AVAILABILITY_CHANGED',
  'STOCK_MOVED',
]);

export function sourceOf(type: EventType): ServiceName {
  const source = serviceName.options.find((name) => type in EVENTS_BY_SOURCE[name]);
  if (source === undefined) throw new Error(`No service logs ${type}.`);
  return source;
}

export const orderDetails = z.object({
  shippingAddress: shippingAddress.optional(),
  notes: text(LIMITS.notesLength).optional(),
});
export type OrderDetails = z.infer<typeof orderDetails>;

/** Travels beside an event and is stored apart from it, so that it can be erased. */
export const personalData = z.object({ id: z.string(), owner, details: orderDetails });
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
