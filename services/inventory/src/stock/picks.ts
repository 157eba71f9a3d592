import type { Pick } from '@holdfast/contracts';

export interface BatchName {
  warehouseId: string;
  batchId: string | null;
}

export function isSameBatch(one: BatchName, other: BatchName): boolean {
  return one.batchId === other.batchId && one.warehouseId === other.warehouseId;
}

/** One pick for each batch, and none that is empty. */
export function summed(picks: readonly Pick[]): Pick[] {
  const sums: Pick[] = [];
  for (const { warehouseId, batchId, quantity } of picks) {
    const sum = sums.find((each) => isSameBatch(each, { warehouseId, batchId }));
    if (sum) sum.quantity += quantity;
    else sums.push({ warehouseId, batchId, quantity });
  }
  return sums.filter(({ quantity }) => quantity > 0);
}

export function without(picks: readonly Pick[], taken: readonly Pick[]): Pick[] {
  return summed([...picks, ...taken.map((pick) => ({ ...pick, quantity: -pick.quantity }))]);
}
