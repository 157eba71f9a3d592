import type { Settings } from '@holdfast/contracts';
import type { CatalogProduct } from '../catalog/products.ts';

/** The lines go as one parcel, by the greater of its real and its dimensional weight. */
export function shippingFor(
  lines: readonly { product: CatalogProduct; quantity: number }[],
  { flat = 0, weightBands, dimFactor }: Settings['shipping'],
): number {
  if (weightBands === undefined) return flat;
  let [grams, cubicMm] = [0, 0];
  for (const { product, quantity } of lines) {
    const { weightGrams, dimensions: size } = product;
    grams += quantity * (weightGrams ?? 0);
    if (size) cubicMm += quantity * size.lengthMm * size.widthMm * size.heightMm;
  }
  // Cubic centimetres to the kilogram are also cubic millimetres to the gram.
  const band = weightBands.find(
    ({ upToGrams = Infinity }) => grams <= upToGrams && cubicMm <= upToGrams * dimFactor,
  );
  return band?.amount ?? 0;
}
