import type { View } from '@holdfast/runtime/rules';
import { listings } from '../listings/listings.ts';

/**
 * What refers to a deleted listing is left out of every answer and count, and is removed when its
 * owner needs the room. So deleting a listing costs the same however many follow it.
 */
export function isGone(view: View, listingId: string): boolean {
  return view.get(listings, listingId)?.status === 'deleted';
}
