import { invalidField, listingStatus, ProblemError, searchable } from '@holdfast/contracts';
import type { Input, ListingFilters, Output, Viewer } from '@holdfast/contracts';
import type { ListQuery, Reader } from '@holdfast/runtime/rules';
import { EVERYONE, listings } from './listings.ts';
import { viewOf } from './show-listing.ts';
import { isVisible, noSuchListing } from './visibility.ts';

type Conditions = NonNullable<ListQuery['anyOf']>[string];

export async function findListing(
  reader: Reader,
  { listingId, ...viewer }: Input<'GET_LISTING'>,
): Promise<Output<'GET_LISTING'>> {
  const found = await reader.read((view) => {
    const listing = view.get(listings, listingId);
    return isVisible(listing, viewer, view.nowMs) ? viewOf(view, listing, viewer) : null;
  });
  if (found) return found;
  throw new ProblemError(noSuchListing(listingId));
}

export async function findListings(
  reader: Reader,
  { filters, limit, cursor, ...viewer }: Input<'LIST_LISTINGS'>,
): Promise<Output<'LIST_LISTINGS'>> {
  if (cursor !== undefined && !/^\d{1,16}$/.test(cursor)) {
    throw new ProblemError(invalidField('cursor', "Expected a page's nextCursor"));
  }
  const columns = Object.entries({ ...byAccess(filters, viewer), ...byTerms(filters) });
  const anyOf: Record<string, Conditions> = {};
  for (const [column, conditions] of columns) {
    if (conditions?.length === 0) return { data: [], nextCursor: null };
    if (conditions) anyOf[column] = conditions;
  }
  const after = cursor === undefined ? undefined : Number(cursor);
  const query = { anyOf, orderBy: 'rank', descending: true, after, limit: limit + 1 };
  const found = await reader.list(listings, query);
  const last = found.length > limit ? found[limit - 1] : undefined;
  return {
    data: await reader.read((view) =>
      found.slice(0, limit).map((row) => viewOf(view, row, viewer)),
    ),
    nextCursor: last ? String(listings.columnsOf(last).rank) : null,
  };
}

/** Unless a status is asked for, sellers who ask for their own get all, and others active ones. */
function byAccess(filters: ListingFilters, viewer: Viewer): Record<string, Conditions | undefined> {
  const owners = filters.owner?.map((owner) => (owner === 'me' ? viewer.owner : owner));
  const isOwn = owners?.every((owner) => owner === viewer.owner) ?? false;
  if (!filters.status && !isOwn) return { owner: exactly(owners), status: exactly(['active']) };
  return {
    owner: exactly(owners),
    status: exactly(filters.status ?? listingStatus.exclude(['deleted']).options),
    audience: viewer.isModerator ? undefined : exactly([EVERYONE, viewer.owner]),
  };
}

function byTerms(filters: ListingFilters): Record<string, Conditions | undefined> {
  const { expiresAt, expiresFrom, expiresTo } = filters;
  return {
    title: inPart(filters.title),
    description: inPart(filters.description),
    attributes: inPart(filters.attributes),
    currency: inPart(filters.currency),
    category_id: exactly(filters.categoryId),
    subcategory_id: exactly(filters.subcategoryId),
    location_id: exactly(filters.locationId),
    condition: exactly(filters.condition),
    listing_type: exactly(filters.listingType),
    format: exactly(filters.format),
    quantity: exactly(filters.quantity),
    accept_offers: exactly(filters.acceptOffers),
    is_premium: exactly(filters.isPremium),
    price: within(filters.price, filters.minPrice, filters.maxPrice),
    expires_at_ms: within(
      expiresAt?.map((time) => (time === null ? null : Date.parse(time))),
      expiresFrom === undefined ? undefined : Date.parse(expiresFrom),
      expiresTo === undefined ? undefined : Date.parse(expiresTo),
    ),
  };
}

function exactly(values?: (string | number | boolean | null)[]): Conditions | undefined {
  return values?.map((equals) => ({ equals }));
}

function inPart(phrases?: (string | null)[]): Conditions | undefined {
  return phrases?.map((text) =>
    text === null ? { equals: null } : { contains: searchable(text) },
  );
}

function within(values?: (number | null)[], least?: number, most?: number): Conditions | undefined {
  if (least === undefined && most === undefined) return exactly(values);
  const from = least ?? 0;
  const to = most ?? Number.MAX_SAFE_INTEGER;
  const inRange = values?.filter((value) => value !== null && value >= from && value <= to);
  return exactly(inRange) ?? [{ from, to }];
}
