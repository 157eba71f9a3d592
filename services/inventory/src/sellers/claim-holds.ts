import { event, SELLERS, type Payload } from '@holdfast/contracts';
import { defineTable, type Draft, type View } from '@holdfast/runtime/rules';
import type { Hold } from '../holds/holds.ts';
import { currentShelves } from '../stock/current-shelves.ts';
import { pickLine } from '../stock/picking.ts';

const ONE_UNIT = [{ warehouseId: SELLERS, batchId: null, quantity: 1 }];

/** A claim is a hold of one unit, under the claim's id in place of a cart's. */
export const claimHolds = defineTable<Hold>({
  name: 'claim_holds',
  key: ['claimId'],
  opens: {
    CLAIM_HELD: ({ claimId, listingId, owner, expiresAtMs }, { timestamp }) => ({
      cartId: claimId,
      owner,
      lines: [{ productId: listingId, quantity: 1, picks: ONE_UNIT }],
      heldSinceMs: timestamp,
      expiresAtMs,
    }),
  },
  evolve: { CLAIM_ENDED: () => undefined },
  columns: { product_ids: ({ lines }) => lines.map(({ productId }) => productId) },
  dueAtMs: ({ expiresAtMs }) => expiresAtMs,
});

export function holdClaim(draft: Draft, request: Payload<'CLAIM_REQUESTED'>): void {
  const { claimId, listingId: productId, owner } = request;
  const picked = pickLine(currentShelves(draft, productId), { productId, quantity: 1 });
  if (draft.get(claimHolds, claimId)) return;
  if ('refusal' in picked) {
    return draft.record(event('CLAIM_REFUSED', { claimId, listingId: productId, owner }));
  }
  draft.record(
    event('STOCK_HELD', { productId, cartId: claimId, ...picked }),
    event('CLAIM_HELD', request),
  );
}

export function endClaim(
  draft: Draft,
  { cartId, owner, lines }: Hold,
  reason: Payload<'CLAIM_ENDED'>['reason'],
): void {
  for (const { productId, picks } of lines) {
    draft.record(
      event('STOCK_RELEASED', { productId, cartId, picks, reason }),
      event('CLAIM_ENDED', { claimId: cartId, listingId: productId, owner, reason }),
    );
  }
}

/** A claim is dead at its deadline, whether or not the clean-up has run. */
export function liveClaims(view: View, claimIds: readonly string[]): Hold[] {
  return claimIds
    .flatMap((claimId) => view.get(claimHolds, claimId) ?? [])
    .filter(({ expiresAtMs }) => view.nowMs < expiresAtMs);
}
