import type { Capability } from '@holdfast/runtime/rules';
import { claims } from './claims.ts';
import { onClaimEnded, onClaimHeld, onClaimRefused, onSaleUndone } from './follow-claims.ts';

export function claimsCapability(): Capability {
  return {
    tables: [claims],
    reactions: {
      CLAIM_HELD: onClaimHeld,
      CLAIM_REFUSED: onClaimRefused,
      CLAIM_ENDED: onClaimEnded,
      ORDER_CANCELLED: onSaleUndone,
      SUBMISSION_CANCELLED: onSaleUndone,
    },
  };
}
