import { event, type Payload } from '@holdfast/contracts';
import { defineTable, type Draft } from '@holdfast/runtime/rules';

export type Claim = Payload<'CLAIM_OPENED'>;

/** Those that are asked for or held. A buyer has at most one on a listing. */
export const claims = defineTable<Claim>({
  name: 'claims',
  key: ['listingId', 'owner'],
  opens: { CLAIM_OPENED: (claim) => claim },
  evolve: { CLAIM_CLOSED: () => undefined },
});

export function requestClaim(draft: Draft, claim: Omit<Claim, 'claimId'>, lifeMs: number): void {
  const { listingId, owner } = claim;
  const claimId = draft.newId();
  draft.record(
    event('CLAIM_OPENED', { claimId, ...claim }),
    event('CLAIM_REQUESTED', { claimId, listingId, owner, expiresAtMs: draft.nowMs + lifeMs }),
  );
}
