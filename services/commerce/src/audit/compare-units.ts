import type { Pick } from '@holdfast/contracts';

export type Units = Pick & { productId: string };

export interface UnitsApart {
  /** Names the product, batch and warehouse. */
  what: string;
  ours: number;
  theirs: number;
}

/** The first batch of which two lists have different totals. */
export function firstApart(ours: readonly Units[], theirs: readonly Units[]): UnitsApart | null {
  const totals = new Map<string, UnitsApart>();
  const add = (side: 'ours' | 'theirs', units: Units): void => {
    const what = describe(units);
    const total = totals.get(what) ?? { what, ours: 0, theirs: 0 };
    totals.set(what, { ...total, [side]: total[side] + units.quantity });
  };
  for (const units of ours) add('ours', units);
  for (const units of theirs) add('theirs', units);
  return [...totals.values()].find((total) => total.ours !== total.theirs) ?? null;
}

function describe({ productId, batchId, warehouseId }: Units): string {
  const batch = batchId === null ? '' : `, batch ${JSON.stringify(batchId)},`;
  return `${JSON.stringify(productId)}${batch} at ${JSON.stringify(warehouseId)}`;
}
