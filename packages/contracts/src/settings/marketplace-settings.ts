import { z } from 'zod';
import { priceAmount } from '../values.ts';
import { interval, positiveDuration } from './duration.ts';

function premiumTerms(
  price: number,
  duration: string,
): z.ZodPrefault<
  z.ZodType<
    { price: number; duration: number },
    { price?: number | undefined; duration?: string | undefined }
  >
> {
  return z
    .strictObject({
      price: priceAmount.refine((amount) => amount > 0, 'Expected more than 0').default(price),
      duration: positiveDuration.prefault(duration),
    })
    .prefault({});
}

export const marketplaceSettings = z
  .strictObject({
    enabled: z.boolean().default(false),
    /** How long a listing lasts unless its seller says otherwise. */
    listingLifetime: positiveDuration.prefault('30d'),
    /** Of those that have not ended. */
    maxListingsPerSeller: z.int().min(1).default(1000),
    /** How long views are gathered before they are logged. */
    viewCountInterval: interval.prefault('2s'),
    premium: z
      .strictObject({
        bronze: premiumTerms(500, '7d'),
        silver: premiumTerms(1000, '14d'),
        gold: premiumTerms(2000, '30d'),
        /** Whether paying makes a listing in review active, with no moderator. */
        activatesListing: z.boolean().default(false),
        timeToPay: positiveDuration.prefault('30m'),
      })
      .prefault({}),
    /** How long an offer stands unless its sender says otherwise. */
    offerLifetime: positiveDuration.prefault('2d'),
    /** How long the unit of a won auction or an accepted offer is held for its buyer. */
    claimLifetime: positiveDuration.prefault('2d'),
  })
  .prefault({});
