import { event, unknownProduct } from '@holdfast/contracts';
import type { Input, Problem, ProductTerms } from '@holdfast/contracts';
import { existing, type Decision, type Draft } from '@holdfast/runtime/rules';
import { barcodes, productIdOf, products } from './products.ts';

/** Makes every change or none, logs only what differs, and results in the product's id. */
export function changeProduct(
  draft: Draft,
  { productId: name, changes }: Input<'CHANGE_PRODUCT'>,
): Decision<string> {
  const productId = productIdOf(draft, name);
  if (productId === undefined) return { problem: unknownProduct(name) };
  const before = existing(draft, products, productId);
  const {
    price = before.price,
    vatRate = before.vatRate,
    barcode = before.barcode,
    maxPerCart = before.maxPerCart,
    stakePercentage = before.stakePercentage,
  } = changes;

  if (barcode !== before.barcode) {
    const holder = barcode === null ? undefined : draft.get(barcodes, barcode);
    if (holder) return { problem: barcodeTaken(barcode, holder.productId) };
    if (before.barcode !== null) {
      draft.record(event('BARCODE_WITHDRAWN', { barcode: before.barcode }));
    }
    if (barcode !== null) draft.record(event('BARCODE_ASSIGNED', { barcode, productId }));
  }
  const terms: ProductTerms = { price, vatRate, barcode, maxPerCart };
  const fields = Object.keys(terms) as (keyof ProductTerms)[];
  if (fields.some((field) => terms[field] !== before[field])) {
    draft.record(event('PRODUCT_TERMS_SET', { productId, ...terms }));
  }
  if (stakePercentage !== before.stakePercentage) {
    draft.record(event('PRODUCT_STAKE_SET', { productId, stakePercentage }));
  }
  return { result: productId };
}

function barcodeTaken(barcode: string | null, productId: string): Problem {
  const taken = `The barcode ${JSON.stringify(barcode)} belongs to ${JSON.stringify(productId)}`;
  return { code: 'BARCODE_TAKEN', detail: `${taken}. Clear it there first.`, productId };
}
