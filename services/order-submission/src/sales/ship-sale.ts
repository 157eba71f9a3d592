import { event, invalidField, type Input, type Problem } from '@holdfast/contracts';
import { existing, type Decision, type Draft, type View } from '@holdfast/runtime/rules';
import { nameOf, orders, submissions, unitsOf } from '../submissions/submissions.ts';
import { sales, type Sale } from './sales.ts';

/** Results in the sale's id. Saying it again changes nothing. */
export function shipSale(draft: Draft, input: Input<'SHIP_SALE'>): Decision<string> {
  const sale = saleMeant(draft, input);
  if ('code' in sale) return { problem: sale };
  const { submissionId, status } = sale;
  if (status === 'cancelled') {
    const detail = `The sale ${JSON.stringify(submissionId)} was cancelled. Do not ship it.`;
    return { problem: { code: 'NOT_SHIPPABLE', detail } };
  }
  if (status === 'submitted') {
    const submission = existing(draft, submissions, submissionId);
    draft.record(event('ORDER_SHIPPED', { ...nameOf(submission), items: unitsOf(submission) }));
  }
  return { result: submissionId };
}

/** Another seller's is not found. */
export function saleMeant(view: View, { seller, id }: Input<'GET_SALE'>): Sale | Problem {
  const [only, another] = [id, ...(view.get(orders, id)?.submissionIds ?? [])]
    .flatMap((submissionId) => view.get(sales, submissionId) ?? [])
    .filter((sale) => seller === null || sale.seller === seller);
  if (another)
    return invalidField('id', "Expected a sale's id, since this order has several sellers");
  return only ?? { code: 'NOT_FOUND', detail: `There is no sale ${JSON.stringify(id)}.` };
}
