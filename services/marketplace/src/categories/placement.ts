import {
  event,
  invalidField,
  TAXONOMY_LIMITS,
  type Category,
  type ListingFacts,
  type Problem,
} from '@holdfast/contracts';
import { defineTable, type Draft, type View } from '@holdfast/runtime/rules';
import { locations } from '../locations/locations.ts';
import { attributeFault } from './attributes.ts';
import { categories } from './categories.ts';

export type Placement = Pick<ListingFacts, 'categoryId' | 'subcategoryId' | 'locationId'>;

/** How many listings name a category or location. One that none names has no row. */
export const placeUses = defineTable<{ listingCount: number }>({
  name: 'place_uses',
  key: ['placeId'],
  opens: { LISTING_PLACED: () => ({ listingCount: 0 }) },
  evolve: {
    LISTING_PLACED: ({ listingCount }) => ({ listingCount: listingCount + 1 }),
    LISTING_UNPLACED: ({ listingCount }) =>
      listingCount > 1 ? { listingCount: listingCount - 1 } : undefined,
  },
});

export function misplaced(
  view: View,
  listing: Placement & Pick<ListingFacts, 'attributes'>,
): Problem | null {
  const { categoryId, subcategoryId, locationId } = listing;
  const location = locationId === null ? null : view.get(locations, locationId);
  const ofCategory = lineage(view, categoryId);
  const ofSubcategory = lineage(view, subcategoryId);
  if (categoryId !== null && ofCategory.length === 0) {
    return invalidField('categoryId', `No category has the id ${JSON.stringify(categoryId)}`);
  }
  if (subcategoryId !== null && !ofSubcategory.slice(0, -1).some(({ id }) => id === categoryId)) {
    const message = `Expected a category below categoryId, got ${JSON.stringify(subcategoryId)}`;
    return invalidField('subcategoryId', message);
  }
  if (location === undefined) {
    return invalidField('locationId', `No location has the id ${JSON.stringify(locationId)}`);
  }
  const path = subcategoryId === null ? ofCategory : ofSubcategory;
  const definitions = path.flatMap(({ attributes }) => attributes);
  return attributeFault(definitions, listing.attributes);
}

/** Keeps the counts of use. Null stands for a listing that is not there yet, or is deleted. */
export function replace(draft: Draft, before: Placement | null, after: Placement | null): void {
  const [left, entered] = [placesOf(before), placesOf(after)];
  for (const placeId of left) {
    if (!entered.includes(placeId)) draft.record(event('LISTING_UNPLACED', { placeId }));
  }
  for (const placeId of entered) {
    if (!left.includes(placeId)) draft.record(event('LISTING_PLACED', { placeId }));
  }
}

function placesOf(placement: Placement | null): string[] {
  if (placement === null) return [];
  const { categoryId, subcategoryId, locationId } = placement;
  return [categoryId, subcategoryId, locationId].filter((id) => id !== null);
}

/** From the top level down to the category itself. */
function lineage(view: View, categoryId: string | null): Category[] {
  const path: Category[] = [];
  for (let id = categoryId; id !== null && path.length < TAXONOMY_LIMITS.levels;) {
    const category = view.get(categories, id);
    if (!category) break;
    path.unshift(category);
    id = category.parentCategoryId;
  }
  return path;
}
