import type { OrderView, Payload, PricedLine, RemedyReason } from '@holdfast/contracts';

/** Units of one product that one submission lacked. It is kept in its order. */
export interface Shortage extends Payload<'SHORTAGE_OPENED'> {
  remedy: OrderView['shortages'][number]['remedy'];
  reason: RemedyReason | null;
  credit: number | null;
  substitute: PricedLine | null;
  /** Where the search goes on if inventory has none of the candidates last put to it. */
  nextCursor: string | null;
}

type ShortUnits = Pick<Shortage, 'orderId' | 'owner' | 'shortageId' | 'productId' | 'quantity'>;

export function opened(facts: Payload<'SHORTAGE_OPENED'>): Shortage {
  const undecided = { reason: null, credit: null, substitute: null, nextCursor: null };
  return { ...facts, remedy: 'pending', ...undecided };
}

export function shortUnitsOf(shortage: Shortage): ShortUnits {
  const { orderId, owner, shortageId, productId, quantity } = shortage;
  return { orderId, owner, shortageId, productId, quantity };
}
