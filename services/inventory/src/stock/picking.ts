import {
  unitsIn,
  type HeldLine,
  type Pick,
  type StockRefusal,
  type WantedLine,
} from '@holdfast/contracts';
import { isSameBatch, summed, without } from './picks.ts';
import type { Shelves } from './shelves.ts';

export type Picked = { picks: Pick[] } | { refusal: StockRefusal };

/**
 * Picks a whole line or none of it. Units that the cart holds already are kept, and the rest
 * comes from the earliest-expiring batches.
 */
export function pickLine(shelves: Shelves, wanted: WantedLine, held: Pick[] = []): Picked {
  const { productId, quantity, named = [] } = wanted;
  const picker = new Picker(shelves, held);
  for (const { batchId, quantity: requested } of named) {
    const lacking = picker.take(requested, batchId);
    if (lacking === 0) continue;
    const own = unitsIn(held.filter((pick) => pick.batchId === batchId));
    const available = requested - lacking - own;
    return { refusal: { reason: 'insufficientStock', productId, batchId, requested, available } };
  }
  if (picker.take(quantity - unitsIn(named)) === 0) return { picks: picker.picks };
  const { available } = shelves;
  return { refusal: { reason: 'insufficientStock', productId, requested: quantity, available } };
}

/**
 * Picks a held line for its order. The stake no longer matters, only that the units are there.
 * Those that are gone are made up from other batches, unless the buyer named theirs.
 */
export function honourLine(shelves: Shelves, line: HeldLine): Picked {
  const { productId, quantity } = line;
  const stillThere = line.picks.map((pick) => {
    const shelf = shelves.shelves.find(({ batch }) => isSameBatch(batch, pick));
    const there = Math.max(0, shelf ? shelf.sellable - shelf.committed : 0);
    return { ...pick, quantity: Math.min(pick.quantity, there) };
  });
  const picker = new Picker(shelves, stillThere);
  for (const gone of without(line.picks, stillThere)) picker.allow(gone);
  const { named = [] } = line;
  const lacking =
    named.reduce((sum, part) => sum + picker.take(part.quantity, part.batchId), 0) +
    picker.take(quantity - unitsIn(named));
  if (lacking === 0) return { picks: picker.picks };
  const available = quantity - lacking;
  return { refusal: { reason: 'insufficientStock', productId, requested: quantity, available } };
}

/** Takes a buyer's own units first, then free ones within each warehouse's allowance. */
class Picker {
  private readonly taken: Pick[] = [];
  private readonly own: Pick[];
  private readonly free: Pick[];
  private readonly allowances: Map<string, number>;

  constructor({ shelves, shares }: Shelves, own: Pick[]) {
    this.own = own.map((pick) => ({ ...pick }));
    this.free = shelves.map(({ batch: { warehouseId, batchId }, free }) => ({
      warehouseId,
      batchId,
      quantity: free,
    }));
    this.allowances = new Map(shares.map(({ warehouseId, available }) => [warehouseId, available]));
  }

  get picks(): Pick[] {
    return summed(this.taken);
  }

  allow({ warehouseId, quantity }: Pick): void {
    this.allowances.set(warehouseId, (this.allowances.get(warehouseId) ?? 0) + quantity);
  }

  /** Returns how many units it could not find. */
  take(quantity: number, batchId?: string): number {
    const fits = (source: Pick): boolean => batchId === undefined || source.batchId === batchId;
    let lacking = quantity;
    for (const source of this.own.filter(fits)) lacking -= this.takeFrom(source, lacking);
    for (const source of this.free.filter(fits)) {
      const allowance = this.allowances.get(source.warehouseId) ?? 0;
      const units = this.takeFrom(source, Math.min(lacking, allowance));
      this.allowances.set(source.warehouseId, allowance - units);
      lacking -= units;
    }
    return lacking;
  }

  private takeFrom(source: Pick, wanted: number): number {
    const quantity = Math.min(wanted, source.quantity);
    source.quantity -= quantity;
    if (quantity > 0) this.taken.push({ ...source, quantity });
    return quantity;
  }
}
