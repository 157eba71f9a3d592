import type { GrantedRefund } from '@holdfast/contracts';
import { isCancelled } from '../orders/order-status.ts';
import { agreedQuote, type Order } from '../orders/order.ts';
import { shareOf, sumOf } from '../pricing/shares.ts';

export type UndoneValue = Pick<GrantedRefund, 'lines' | 'charges'>;

/**
 * What the buyer paid for and will not get, less what they have had back. It is reckoned from the
 * whole order each time, so no unit is made good twice, in whatever order the news comes.
 */
export function valueOwed(order: Order): UndoneValue {
  const { lines, grandTotal } = agreedQuote(order);
  const [undone, returned] = [undoneUnits(order), returnedByProduct(order)];
  const ordered = totalled(order.items.map(({ productId, quantity }) => [productId, quantity]));
  const owed = lines.map(({ productId, quantity, total }) => {
    // Gifts are the first to go, so the paid units that stay are as many as any that stay.
    const staying = (ordered.get(productId) ?? quantity) - (undone.get(productId) ?? 0);
    const lost = quantity - Math.min(quantity, Math.max(0, staying));
    return {
      productId,
      amount: shareOf(total, quantity, 0, lost) - (returned.get(productId) ?? 0),
    };
  });
  const isEmpty = [...ordered].every(([id, quantity]) => (undone.get(id) ?? 0) >= quantity);
  const unreturnedCharges =
    grandTotal -
    sumOf(lines.map(({ total }) => total)) -
    sumOf(order.refunds.map(({ charges }) => charges));
  return {
    lines: owed.filter(({ amount }) => amount > 0),
    charges: isEmpty ? unreturnedCharges : 0,
  };
}

/** In refunds, and in credit for shortages. */
export function valueReturned(order: Order): number {
  return (
    sumOf(order.refunds.map(worthOf)) + sumOf(order.shortages.map(({ credit }) => credit ?? 0))
  );
}

export function worthOf({ lines, charges }: UndoneValue): number {
  return sumOf(lines.map(({ amount }) => amount)) + charges;
}

/** By the product that was ordered, even where it is a substitute that will not come. */
function undoneUnits(order: Order): Map<string, number> {
  const short = order.shortages
    .filter(({ remedy }) => remedy === 'cancelled' || remedy === 'credited')
    .map(({ submissionId, productId, quantity }): Count => {
      return [orderedProduct(order, submissionId, productId), quantity];
    });
  const cancelled = order.parts
    .filter(isCancelled)
    .flatMap(({ submissionId, items, shortages }) =>
      [...items, ...shortages.map((units) => ({ ...units, quantity: -units.quantity }))].map(
        ({ productId, quantity }): Count => [
          orderedProduct(order, submissionId, productId),
          quantity,
        ],
      ),
    );
  return totalled([...short, ...cancelled]);
}

function returnedByProduct(order: Order): Map<string, number> {
  const refunded = order.refunds.flatMap(({ lines }) => lines);
  return totalled([
    ...refunded.map(({ productId, amount }): Count => [productId, amount]),
    ...order.shortages.map(({ submissionId, productId, credit }): Count => {
      return [orderedProduct(order, submissionId, productId), credit ?? 0];
    }),
  ]);
}

function orderedProduct(order: Order, submissionId: string, productId: string): string {
  const replaces = order.parts.find((part) => part.submissionId === submissionId)?.substituteFor;
  const earlier = replaces && order.shortages.find(({ shortageId }) => shortageId === replaces);
  return earlier ? orderedProduct(order, earlier.submissionId, earlier.productId) : productId;
}

type Count = [productId: string, count: number];

function totalled(counts: Count[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const [id, count] of counts) totals.set(id, (totals.get(id) ?? 0) + count);
  return totals;
}
