import { randomUUID } from 'node:crypto';
import { unitsIn, type RequestedLine } from '@holdfast/contracts';
import type { ShopClient } from '../shop-client.ts';

/** What a shopper was promised. */
export interface Sale {
  orderId: string;
  lines: RequestedLine[];
}

/**
 * Asks for the whole order, and when refused, takes what is left. Null if nothing is. A checkout can
 * be refused too, while a count already lacks units that are not yet known to be in it.
 */
export async function buy(
  api: ShopClient,
  wanted: RequestedLine[],
  onCheckoutRefused: () => void,
): Promise<Sale | null> {
  const sessionId = randomUUID();
  let lines = wanted;
  while (lines.length > 0) {
    let refusal = await api.addToCart(sessionId, lines);
    if (refusal === null) {
      const outcome = await api.tryCheckOut(sessionId);
      if ('id' in outcome) return { orderId: outcome.id, lines };
      onCheckoutRefused();
      refusal = outcome;
    }
    const onOffer = await api.availability(lines.map(({ productId }) => productId));
    onOffer.set(refusal.productId, refusal.available);
    const fewer = lines
      .map(({ productId, quantity }) => ({
        productId,
        quantity: Math.min(quantity, onOffer.get(productId) ?? 0),
      }))
      .filter(({ quantity }) => quantity > 0);
    if (unitsIn(fewer) === unitsIn(lines)) {
      throw new Error(`A cart was refused although ${refusal.productId} had enough on offer.`);
    }
    lines = fewer;
  }
  return null;
}

export function lacking(wanted: RequestedLine[], sales: Sale[]): RequestedLine[] {
  const left = new Map(wanted.map(({ productId, quantity }) => [productId, quantity]));
  for (const { productId, quantity } of sales.flatMap(({ lines }) => lines)) {
    left.set(productId, (left.get(productId) ?? 0) - quantity);
  }
  return [...left]
    .map(([productId, quantity]) => ({ productId, quantity }))
    .filter(({ quantity }) => quantity > 0);
}
