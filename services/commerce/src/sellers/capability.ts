import type { Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { onClaimEnded, onClaimGranted } from './claims.ts';
import { catalogueListing } from './listings.ts';

export function selling({ marketplace }: Settings): Capability {
  if (!marketplace.enabled) return {};
  return {
    reactions: {
      LISTING_CHANGED: catalogueListing,
      CLAIM_GRANTED: onClaimGranted,
      CLAIM_ENDED: onClaimEnded,
    },
  };
}
