import { z } from 'zod';
import { positiveDuration } from './duration.ts';

export const marketplaceSettings = z
  .strictObject({
    enabled: z.boolean().default(false),
    /** How long an offer stands unless its sender says otherwise. */
    offerLifetime: positiveDuration.prefault('2d'),
    /** How long the unit of a won auction or an accepted offer is held for its buyer. */
    claimLifetime: positiveDuration.prefault('2d'),
  })
  .prefault({});
