import type { MoveTarget, StockBreakdown } from '@holdfast/contracts';
import { formatNumber } from '../../ui/index.ts';

export type Batch = StockBreakdown['batches'][number];

export const STATE_NAMES: Record<MoveTarget, string> = {
  sellable: 'Sellable',
  damaged: 'Damaged',
  quarantined: 'Quarantined',
  reserved: 'Reserved',
  writtenOff: 'Written off',
};

const OFF_SALE = [
  ['damaged', 'damaged'],
  ['quarantined', 'quarantined'],
  ['reserved', 'reserved'],
  ['writtenOff', 'written off'],
  ['expired', 'expired'],
] as const;

/** As in "3 damaged, 2 expired". */
export function describeUnallocatable(batches: Batch[]): string {
  return OFF_SALE.map(([state, name]) => ({ name, units: total(batches, state) }))
    .filter(({ units }) => units > 0)
    .map(({ name, units }) => `${formatNumber(units)} ${name}`)
    .join(', ');
}

export function total<Key extends string>(rows: Record<Key, number>[], key: Key): number {
  return rows.reduce((sum, row) => sum + row[key], 0);
}

export function batchName({
  warehouseId,
  batchId,
}: Pick<Batch, 'warehouseId' | 'batchId'>): string {
  return batchId === null ? warehouseId : `${batchId} in ${warehouseId}`;
}

export function batchKey({ warehouseId, batchId }: Batch): string {
  return JSON.stringify([warehouseId, batchId]);
}

export function signed(units: number): string {
  return units === 0 ? '0' : `${units > 0 ? '+' : '−'}${formatNumber(Math.abs(units))}`;
}
