import { SELLERS, type StockBreakdown } from '@holdfast/contracts';
import { total } from '../stock/shelves.ts';

type Share = StockBreakdown['warehouses'][number];
type Batches = StockBreakdown['batches'];

const LIST = new Intl.ListFormat('en-GB');
const FIGURE = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 6 });

/** Walks each warehouse from its count down to what is available, and names only what matters. */
export function why(
  { available, warehouses, batches }: StockBreakdown,
  configuredIds: readonly string[],
): string {
  const verdict = available === 0 ? 'None is available.' : `${are(available)} available.`;
  if (warehouses.length === 0) return `${verdict} No warehouse counts any.`;
  const accounts = warehouses.map((share) => {
    if (share.warehouseId === SELLERS) return sellersAccount(share);
    const own = batches.filter(({ warehouseId }) => warehouseId === share.warehouseId);
    const count = `The warehouse "${share.warehouseId}" counted ${countOf(share, own)}`;
    if (!configuredIds.includes(share.warehouseId)) return `${count}, but is no longer configured.`;
    if (!share.selling) return `${count}, but that snapshot is older than maxSnapshotAge allows.`;
    return [count, ...setAside(own), ...stakeOf(share), ...claimsOn(share)].join('; ') + '.';
  });
  return [verdict, ...accounts].join(' ');
}

function sellersAccount(share: Share): string {
  const count = `The seller has ${FIGURE.format(share.orderable)}`;
  if (!share.selling) return `${count}, but the listing is not on sale.`;
  const taken = clause([
    [share.held, 'held for buyers'],
    [share.committed, 'ordered and not yet shipped'],
  ]);
  return [count, ...taken].join('; ') + '.';
}

function countOf({ orderable }: Share, batches: Batches): string {
  const counted = total(batches, 'counted');
  const figure = counted === 0 ? 'none' : FIGURE.format(counted);
  if (orderable === counted) return figure;
  return `${figure}, which its notices have since made ${FIGURE.format(orderable)}`;
}

function setAside(batches: Batches): string[] {
  return clause([
    [total(batches, 'damaged'), 'damaged'],
    [total(batches, 'quarantined'), 'quarantined'],
    [total(batches, 'reserved'), 'reserved'],
    [total(batches, 'writtenOff'), 'written off'],
    [total(batches, 'expired'), 'expired or too close to expiry'],
  ]);
}

function stakeOf({ stake, stakePercentage, orderable, unallocatable }: Share): string[] {
  if (stakePercentage === 100 || orderable <= unallocatable) return [];
  const base = unallocatable > 0 ? 'the rest' : 'that';
  return [`our stake is ${FIGURE.format(stakePercentage)}% of ${base}, or ${FIGURE.format(stake)}`];
}

function claimsOn({ stake, held, committed }: Share): string[] {
  const excess = held + committed - stake;
  return clause([
    [held, 'held in carts'],
    [committed, 'committed to orders that no snapshot includes yet'],
  ]).map((claims) =>
    excess > 0 ? `${claims}, which is ${FIGURE.format(excess)} more than we may sell` : claims,
  );
}

function clause(parts: [units: number, state: string][]): string[] {
  const said = parts.filter(([units]) => units > 0).map(([units, how]) => `${are(units)} ${how}`);
  return said.length > 0 ? [LIST.format(said)] : [];
}

function are(units: number): string {
  return `${FIGURE.format(units)} ${units === 1 ? 'is' : 'are'}`;
}
