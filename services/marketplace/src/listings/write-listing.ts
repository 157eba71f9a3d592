import { event, invalidField } from '@holdfast/contracts';
import type { Input, ListingChanges, ListingFacts, Settings } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { misplaced } from '../categories/placement.ts';
import { frozenTerms } from '../claims/on-listing-change.ts';
import { contactId, factsOf, hasEnded, listings, sellers } from './listings.ts';
import { recordListing } from './record-listing.ts';
import { unsoundTerms, withChanges } from './terms.ts';
import { isManagedBy, noSuchListing, wrongState } from './visibility.ts';

const PLACEMENT = ['categoryId', 'subcategoryId', 'locationId', 'attributes'] as const;
/** What a moderator has approved. */
const REVIEWED = [
  'title',
  'description',
  'categoryId',
  'subcategoryId',
  'attributes',
  'listingType',
] as const;

/** Results in the listing's id. */
export function createListing(
  draft: Draft,
  { owner, terms }: Input<'CREATE_LISTING'>,
  settings: Settings,
): Decision<string> {
  const { listingCount = 0 } = draft.get(sellers, owner) ?? {};
  const blank = blankListing(draft, owner, terms.format === 'auction', settings);
  const listing = withChanges(blank, terms);
  const problem =
    unsoundTerms(listing, terms, { currency: settings.currency, nowMs: draft.nowMs }) ??
    misplaced(draft, listing);
  if (problem) return { problem };
  if (listing.auction && (terms.startingPrice ?? terms.price ?? null) === null) {
    return { problem: invalidField('startingPrice', 'An auction needs this, or a price') };
  }
  const { maxListingsPerSeller: most } = settings.marketplace;
  if (listingCount >= most) {
    const detail = `A seller may have ${most} listings that have not ended. Delete one first.`;
    return { problem: { code: 'LIMIT_REACHED', detail } };
  }
  recordListing(draft, listing, listing.quantity);
  setContact(draft, listing, terms.contact);
  return { result: listing.listingId };
}

export function changeListing(
  draft: Draft,
  { listingId, changes, ...viewer }: Input<'CHANGE_LISTING'>,
  { currency }: Settings,
): Decision<string> {
  const listing = draft.get(listings, listingId);
  if (!listing || !isManagedBy(listing, viewer)) return { problem: noSuchListing(listingId) };
  if (listing.owner !== viewer.owner && !viewer.isAdmin) {
    const detail = "A moderator may review or delete another's listing, but not change it.";
    return { problem: { code: 'FORBIDDEN', detail } };
  }
  if (hasEnded(listing)) return { problem: wrongState(listing, 'Make a new one.') };
  const before = factsOf(listing);
  const changed = withChanges(before, changes);
  if (changed.format !== before.format) {
    return { problem: invalidField('format', `It stays ${before.format}. Make a new listing`) };
  }
  const isEdited = JSON.stringify(changed) !== JSON.stringify(before);
  const needsReview =
    before.status === 'denied' ? isEdited : !viewer.isAdmin && differ(before, changed, REVIEWED);
  const after: ListingFacts = needsReview ? { ...changed, status: 'pending_review' } : changed;
  const problem =
    unsoundTerms(after, changes, { currency, nowMs: draft.nowMs }) ??
    (differ(before, after, PLACEMENT) ? misplaced(draft, after) : null) ??
    frozenTerms(draft, listing, after);
  if (problem) return { problem };
  if (isEdited) recordListing(draft, after, after.quantity - before.quantity);
  setContact(draft, after, changes.contact);
  return { result: listingId };
}

function differ(
  before: ListingFacts,
  after: ListingFacts,
  fields: readonly (keyof ListingFacts)[],
): boolean {
  return fields.some((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]));
}

function setContact(
  draft: Draft,
  { listingId, owner }: ListingFacts,
  contact: ListingChanges['contact'],
): void {
  if (contact === undefined) return;
  const id = contactId(listingId);
  const set = event('LISTING_CONTACT_SET', { listingId, owner });
  if (contact === null) draft.forgetPersonalData(id);
  draft.record(contact ? { ...set, personal: { id, owner, details: { contact } } } : set);
}

function blankListing(
  draft: Draft,
  owner: string,
  isAuction: boolean,
  { currency, marketplace }: Settings,
): ListingFacts {
  const { nowMs } = draft;
  const endsAtMs = nowMs + marketplace.listingLifetime;
  return {
    listingId: draft.newId(),
    owner,
    status: 'pending_review',
    title: '',
    description: '',
    price: null,
    currency,
    categoryId: null,
    subcategoryId: null,
    locationId: null,
    attributes: {},
    condition: null,
    listingType: 'sale',
    format: 'classified',
    quantity: 1,
    acceptOffers: false,
    auction: isAuction ? { startingPrice: 0, bidIncrement: 1, startsAtMs: nowMs, endsAtMs } : null,
    premium: null,
    createdAtMs: nowMs,
    expiresAtMs: isAuction ? null : endsAtMs,
  };
}
