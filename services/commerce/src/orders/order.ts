import type { BatchUnits, GrantedRefund, OrderView, PricedLine, Quote } from '@holdfast/contracts';
import type { ShortageChoice, SubmissionStatus } from '@holdfast/contracts';
import type { Shortage } from '../shortages/shortage.ts';

/** What commerce knows of one submission. */
export interface OrderPart {
  submissionId: string;
  warehouseId: string;
  items: BatchUnits[];
  shortages: BatchUnits[];
  status: SubmissionStatus;
  reason: string | null;
  /** The latest cancellation came too late for it. */
  kept: boolean;
  /** The shortage whose substitute it carries. */
  substituteFor: string | null;
}

export interface OrderPayment {
  paymentId: string;
  status: NonNullable<OrderView['payment']>['status'];
  expiresAtMs: number;
}

export interface Refund extends GrantedRefund {
  atMs: number;
  status: OrderView['refunds'][number]['status'];
}

export interface Order {
  orderId: string;
  owner: string;
  cartId: string | null;
  ticket: string;
  onShortage: ShortageChoice;
  requestPosition: number;
  /** Its address and notes are gone. */
  erased: boolean;
  /** Null only within the commit that requests the order. */
  quote: Quote | null;
  /** Null until inventory has committed the stock. Nobody can see the order before that. */
  placed: { atMs: number; sequence: number; number: string } | null;
  items: PricedLine[];
  payment: OrderPayment | null;
  refunds: Refund[];
  parts: OrderPart[];
  shortages: Shortage[];
  /** Substitutes that are released, with the units that are in no part yet, oldest first. */
  unqueued: { shortageId: string; quantity: number }[];
  cancellationRequested: boolean;
  cancelled: boolean;
  /** It was cancelled unpaid, so no warehouse has heard of it. */
  withdrawn: boolean;
}

export function agreedQuote({ orderId, quote }: Order): Quote {
  if (!quote) throw new Error(`The order ${orderId} was never priced.`);
  return quote;
}
