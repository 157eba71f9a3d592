import { event, SELLERS, type LoggedEvent } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { nextSubmissionName } from '../submissions/queue-order.ts';
import { submissions, unitsOf } from '../submissions/submissions.ts';

/** A submission for each seller. There is nobody to call, so it is submitted at once. */
export function openSales(
  draft: Draft,
  released: LoggedEvent<'ORDER_RELEASED'>,
  currency: string,
): void {
  const { payload, personal } = released;
  const { orderId, placedAtMs, listings = [] } = payload;
  const termsOf = new Map(listings.map((terms) => [terms.productId, terms]));
  for (const seller of new Set(listings.map((terms) => terms.seller))) {
    const lines = payload.items.filter(
      ({ productId }) => termsOf.get(productId)?.seller === seller,
    );
    const items = lines.map(({ batches, ...line }) => ({
      ...line,
      itemId: line.productId,
      batchId: null,
    }));
    const sold = lines.map(({ productId, name, quantity }) => ({
      productId,
      name,
      quantity,
      unitPrice: termsOf.get(productId)?.unitPrice ?? null,
    }));
    const name = nextSubmissionName(draft, orderId, SELLERS);
    const { submissionId } = name;
    draft.record({
      ...event('SUBMISSION_QUEUED', { ...name, placedAtMs, items }),
      ...(personal && { personal }),
    });
    draft.record(
      event('SALE_OPENED', { orderId, submissionId, seller, placedAtMs, currency, items: sold }),
      event('ORDER_SUBMITTED', {
        ...name,
        items: unitsOf(existing(draft, submissions, submissionId)),
      }),
    );
  }
}
