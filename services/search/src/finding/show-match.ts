import type { SearchMatch } from '@holdfast/contracts';
import type { Table, View } from '@holdfast/runtime/rules';
import { listings } from '../sources/listings.ts';
import { products } from '../sources/products.ts';
import { categories, locations } from '../sources/taxonomy.ts';

export function showProduct(view: View, id: string, currency: string): SearchMatch | undefined {
  const product = view.get(products, id);
  if (!product) return undefined;
  const { name: title, price, category } = product;
  return {
    kind: 'product',
    id,
    title,
    price,
    currency,
    seller: null,
    category: category === null ? null : { id: category, name: category },
    subcategory: null,
    location: null,
    condition: null,
    format: null,
    listingType: null,
    premium: null,
  };
}

export function showListing(view: View, id: string): SearchMatch | undefined {
  const listing = view.get(listings, id);
  if (!listing) return undefined;
  const { title, price, currency, condition, format, listingType, premium } = listing;
  return {
    kind: 'listing',
    id,
    title,
    price,
    currency,
    seller: { id: listing.owner },
    category: named(view, categories, listing.categoryId),
    subcategory: named(view, categories, listing.subcategoryId),
    location: named(view, locations, listing.locationId),
    condition,
    format,
    listingType,
    premium: premium && premium.untilMs > view.nowMs ? premium.level : null,
  };
}

function named<Row extends { name: string }>(
  view: View,
  table: Table<Row>,
  id: string | null,
): { id: string; name: string } | null {
  if (id === null) return null;
  const row = view.get(table, id);
  return row ? { id, name: row.name } : null;
}
