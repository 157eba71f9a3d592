import { event, type Input } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { factsOf, listings, reviewId } from './listings.ts';
import { recordListing } from './record-listing.ts';
import { isVisible, noSuchListing, wrongState } from './visibility.ts';

export function reviewListing(
  draft: Draft,
  { listingId, decision, reason, ...viewer }: Input<'REVIEW_LISTING'>,
): Decision<string> {
  if (!viewer.isModerator) {
    return { problem: { code: 'FORBIDDEN', detail: 'Only a moderator may review a listing.' } };
  }
  const listing = draft.get(listings, listingId);
  if (!isVisible(listing, viewer, draft.nowMs)) return { problem: noSuchListing(listingId) };
  const { owner } = listing;
  if (owner === viewer.owner && !viewer.isAdmin) {
    const detail = 'This listing is your own. Ask another moderator to review it.';
    return { problem: { code: 'FORBIDDEN', detail } };
  }
  if (listing.status !== 'pending_review') {
    return { problem: wrongState(listing, 'Only one in pending_review can be reviewed.') };
  }
  const id = reviewId(listingId);
  const reviewed = event('LISTING_REVIEWED', { listingId, owner, decision, by: viewer.owner });
  if (!reason) draft.forgetPersonalData(id);
  draft.record(
    reason ? { ...reviewed, personal: { id, owner, details: { message: reason } } } : reviewed,
  );
  recordListing(draft, {
    ...factsOf(listing),
    status: decision === 'approve' ? 'active' : 'denied',
  });
  return { result: listingId };
}
