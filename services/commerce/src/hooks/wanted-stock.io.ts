import type { Buyer, RequestedLine, WantedLine } from '@holdfast/contracts';
import { resized, wantedLines } from '../catalog/wanted-lines.ts';
import { hookBuyer, hookLines } from './contexts.ts';
import type { Consultation } from './premises.io.ts';
import { Refusal } from './shop-hooks.io.ts';

/** One line for each product, so that no hook is passed by naming a product twice. */
export async function linesAskedFor(
  { premises }: Consultation,
  items: RequestedLine[],
): Promise<WantedLine[]> {
  const lines = await premises.read((view) => wantedLines(view, items));
  if (!Array.isArray(lines)) throw new Refusal(lines);
  return lines;
}

/** The hook can only lower what inventory is asked for, and inventory still judges the rest. */
export async function validated(
  { hooks, premises }: Consultation,
  buyer: Buyer,
  wanted: WantedLine[],
): Promise<WantedLine[]> {
  if (!hooks.has('validateStock')) return wanted;
  const lines = await premises.read((view) => hookLines(view, wanted));
  const result = await hooks.run('validateStock', { buyer: hookBuyer(buyer), lines });
  const limits = new Map(Object.entries(result.maxQuantities ?? {}));
  return wanted.map((line) => {
    const limit = limits.get(line.productId) ?? Infinity;
    return limit < line.quantity ? resized(line, limit) : line;
  });
}

export function asItems(lines: WantedLine[]): RequestedLine[] {
  return lines.flatMap(({ productId, quantity, named = [] }) => {
    const unnamed = named.reduce((left, part) => left - part.quantity, quantity);
    const parts = unnamed > 0 ? [...named, { quantity: unnamed }] : named;
    return parts.map((part) => ({ productId, ...part }));
  });
}
