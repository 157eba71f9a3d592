import { event, invalidField, productTerms, unknownProduct } from '@holdfast/contracts';
import type { Input, Problem, ProductChanges, ProductTerms } from '@holdfast/contracts';
import { existing, type Decision, type Draft, type View } from '@holdfast/runtime/rules';
import { barcodes, productIdOf, products, type CatalogProduct } from './products.ts';

type Term = keyof ProductTerms;

const TERMS = productTerms.keyof().options;

/** Makes every change or none, logs only what differs, and results in the product's id. */
export function changeProduct(
  draft: Draft,
  { productId: name, changes }: Input<'CHANGE_PRODUCT'>,
): Decision<string> {
  const productId = productIdOf(draft, name);
  if (productId === undefined) return { problem: unknownProduct(name) };
  const before = existing(draft, products, productId);
  if (before.listing) {
    const expected = "Expected a warehouse's product. Change a listing at /v1/listings";
    return { problem: invalidField('productId', expected) };
  }
  const { barcode, stakePercentage = before.stakePercentage } = changes;
  const problem = barcodeTaken(draft, productId, barcode);
  if (problem) return { problem };

  setTerms(draft, before, changes);
  if (stakePercentage !== before.stakePercentage) {
    draft.record(event('PRODUCT_STAKE_SET', { productId, stakePercentage }));
  }
  return { result: productId };
}

export function changedTerms(before: ProductTerms, changes: ProductChanges): Term[] {
  return TERMS.filter(
    (term) => changes[term] !== undefined && comparable(changes[term]) !== comparable(before[term]),
  );
}

/** The caller has checked that the barcode is free. */
export function setTerms(draft: Draft, before: CatalogProduct, changes: ProductChanges): void {
  const changed = changedTerms(before, changes);
  if (changed.length === 0) return;
  const { productId } = before;
  const news = Object.fromEntries(changed.map((term) => [term, changes[term]]));
  const terms = productTerms.parse({ ...before, ...news });
  const { barcode } = terms;
  if (barcode !== before.barcode) {
    if (before.barcode !== null) {
      draft.record(event('BARCODE_WITHDRAWN', { barcode: before.barcode }));
    }
    if (barcode !== null) draft.record(event('BARCODE_ASSIGNED', { barcode, productId }));
  }
  draft.record(event('PRODUCT_TERMS_SET', { productId, ...terms }));
}

export function barcodeTaken(
  view: View,
  claimantId: string,
  barcode: string | null | undefined,
): Problem | null {
  const productId = barcode ? view.get(barcodes, barcode)?.productId : undefined;
  if (productId === undefined || productId === claimantId) return null;
  const taken = `The barcode ${JSON.stringify(barcode)} belongs to ${JSON.stringify(productId)}`;
  return { code: 'BARCODE_TAKEN', detail: `${taken}. Clear it there first.`, productId };
}

function comparable(value: ProductTerms[Term]): string | number | null {
  if (value === null || typeof value !== 'object') return value;
  return `${value.lengthMm} ${value.widthMm} ${value.heightMm}`;
}
