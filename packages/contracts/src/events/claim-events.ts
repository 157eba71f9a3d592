import { z } from 'zod';
import { epochMs, money } from '../values.ts';
import { owner } from './parts.ts';

/** The right of one buyer, `owner`, to one unit of a listing. An offer or an auction gives it. */
const ofClaim = z.object({ claimId: z.string(), listingId: z.string(), owner });

/** Logged by marketplace. */
export const claimEvents = {
  CLAIM_REQUESTED: ofClaim.extend({ expiresAtMs: epochMs }),
  CLAIM_GRANTED: ofClaim.extend({ price: money, expiresAtMs: epochMs }),
};

/** Logged by inventory. */
export const claimAnswers = {
  CLAIM_HELD: ofClaim.extend({ expiresAtMs: epochMs }),
  CLAIM_REFUSED: ofClaim,
  CLAIM_ENDED: ofClaim.extend({ reason: z.enum(['expired', 'ordered']) }),
};
