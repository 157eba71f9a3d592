import { event, type Payload } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { summed } from '../catalog/wanted-lines.ts';
import { settleLoss } from '../orders/close-order.ts';
import type { Order } from '../orders/order.ts';
import { orders } from '../orders/orders.ts';
import { cancelUnits, creditUnits } from './remedies.ts';
import { opened, type Shortage } from './shortage.ts';
import { seekSubstitute } from './substitutes.ts';

type Claim = Pick<Shortage, 'unitPrice' | 'category' | 'substitutesTried'>;

/** Each short unit is in one report, and each report is heard once, so it has one shortage. */
export function openShortages(draft: Draft, shorted: Payload<'ORDER_SHORTED'>): void {
  const { orderId, submissionId } = shorted;
  const order = existing(draft, orders, orderId);
  for (const { productId, quantity } of summed(shorted.items)) {
    const name = { orderId, owner: order.owner, shortageId: draft.newId(), submissionId };
    const facts = { ...name, productId, quantity, ...claimFor(order, submissionId, productId) };
    draft.record(event('SHORTAGE_OPENED', facts));
    carryOutChoice(draft, order, opened(facts));
  }
  settleLoss(draft, orderId, 'shortage');
}

function carryOutChoice(draft: Draft, order: Order, shortage: Shortage): void {
  if (order.onShortage === 'cancel') cancelUnits(draft, shortage, 'chosen');
  else if (order.cancellationRequested) cancelUnits(draft, shortage, 'cancellationRequested');
  else if (order.onShortage === 'storeCredit') creditUnits(draft, shortage, 'chosen');
  else seekSubstitute(draft, shortage, null);
}

/** What the buyer is owed is always measured by the line that they ordered. */
function claimFor(order: Order, submissionId: string, productId: string): Claim {
  const part = order.parts.find((each) => each.submissionId === submissionId);
  const earlier = order.shortages.find(({ shortageId }) => shortageId === part?.substituteFor);
  const ordered = earlier ?? order.items.find((line) => line.productId === productId);
  if (!ordered) throw new Error(`The order ${order.orderId} has no ${JSON.stringify(productId)}.`);
  const { unitPrice, category } = ordered;
  return { unitPrice, category, substitutesTried: earlier ? earlier.substitutesTried + 1 : 0 };
}
