import { invalidField, LIMITS, unknownProduct } from '@holdfast/contracts';
import type { Problem, RequestedLine, WantedLine } from '@holdfast/contracts';
import type { View } from '@holdfast/runtime/rules';
import { productIdOf } from './products.ts';

/** One line for each product, whether it was named by id, SKU or barcode. */
export function wantedLines(view: View, items: RequestedLine[]): WantedLine[] | Problem {
  const lines: WantedLine[] = [];
  // All are looked up before any is refused, so that those not in memory are loaded together.
  const productIds = items.map(({ productId }) => productIdOf(view, productId));
  for (const [index, { productId: name, quantity, batchId }] of items.entries()) {
    const productId = productIds[index];
    if (productId === undefined) return unknownProduct(name);
    const named = batchId === undefined ? {} : { named: [{ batchId, quantity }] };
    lines.push({ productId, quantity, ...named });
  }
  const sums = summed(lines);
  return pastLimits(sums) ?? sums;
}

export function summed(lines: readonly WantedLine[]): WantedLine[] {
  const sums = new Map<string, WantedLine>();
  for (const line of lines) {
    const { productId } = line;
    const sum = sums.get(productId);
    const quantity = (sum?.quantity ?? 0) + line.quantity;
    const batches = new Map<string, number>();
    for (const { batchId, quantity } of [...(sum?.named ?? []), ...(line.named ?? [])]) {
      batches.set(batchId, (batches.get(batchId) ?? 0) + quantity);
    }
    const named = [...batches].map(([batchId, quantity]) => ({ batchId, quantity }));
    sums.set(productId, { productId, quantity, ...(named.length > 0 && { named }) });
  }
  return [...sums.values()];
}

/** A line that came from one named batch stays so. Otherwise the named part only shrinks. */
export function resized(line: WantedLine, quantity: number): WantedLine {
  const { productId, named: before = [] } = line;
  const [only] = before;
  let left = quantity;
  const named = (only?.quantity === line.quantity ? [{ ...only, quantity }] : before)
    .map((part) => {
      const kept = Math.min(part.quantity, left);
      left -= kept;
      return { ...part, quantity: kept };
    })
    .filter((part) => part.quantity > 0);
  return { productId, quantity, ...(named.length > 0 && { named }) };
}

export function pastLimits(lines: readonly WantedLine[]): Problem | null {
  if (lines.length > LIMITS.lines) {
    return invalidField('items', `Expected at most ${LIMITS.lines} lines, not ${lines.length}`);
  }
  const tooLarge = lines.find(({ quantity }) => quantity > LIMITS.unitsInLine);
  if (!tooLarge) return null;
  const sum = `${JSON.stringify(tooLarge.productId)} adds up to ${tooLarge.quantity}`;
  return invalidField('items', `Expected at most ${LIMITS.unitsInLine} units a line, but ${sum}`);
}
