import {
  invalidField,
  ProblemError,
  type ListingSummary,
  type Page,
  type PageRequest,
  type Viewer,
} from '@holdfast/contracts';
import type { View } from '@holdfast/runtime/rules';
import { listings } from '../listings/listings.ts';
import { summaryOf } from '../listings/show-listing.ts';
import { isVisible } from '../listings/visibility.ts';

export function summaryFor(view: View, viewer: Viewer, listingId: string): ListingSummary | null {
  const listing = view.get(listings, listingId);
  return isVisible(listing, viewer, view.nowMs) ? summaryOf(view, listing) : null;
}

/** A page of entries that are in the order of their `sequence`, whose value is the cursor. */
export function pageAmong<Entry extends { sequence: number }, Shown>(
  entries: Entry[],
  order: 'newestFirst' | 'oldestFirst',
  { limit, cursor }: PageRequest,
  show: (entry: Entry) => Shown,
): Page<Shown> {
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) {
    throw new ProblemError(invalidField('cursor', "Expected a page's nextCursor"));
  }
  const isPast = ({ sequence }: Entry): boolean =>
    order === 'newestFirst' ? sequence < Number(cursor) : sequence > Number(cursor);
  const left = cursor === undefined ? entries : entries.filter(isPast);
  const last = left.length > limit ? left[limit - 1] : undefined;
  return { data: left.slice(0, limit).map(show), nextCursor: last ? String(last.sequence) : null };
}
