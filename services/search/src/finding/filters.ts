import type { SearchMatch, SearchRequest } from '@holdfast/contracts';
import type { Bind } from './select.ts';

type Kind = SearchMatch['kind'];

/** The filters on what only a listing has, each with its column. */
const OF_LISTINGS = [
  ['subcategoryId', 'subcategory_id'],
  ['locationId', 'location_id'],
  ['sellerId', 'seller_id'],
  ['condition', 'condition'],
  ['format', 'format'],
  ['listingType', 'listing_type'],
] as const;

/** The kinds that can pass the request's filters. */
export function kindsFor(request: SearchRequest): Kind[] {
  const needsListing = OF_LISTINGS.some(([name]) =>
    request[name]?.every((value) => value !== 'null'),
  );
  const kinds: Kind[] = needsListing ? ['listing'] : ['product', 'listing'];
  return kinds.filter((kind) => request.kind?.includes(kind) ?? true);
}

/** The request's filters, as conditions on the table of this kind. */
export function conditionsFor(kind: Kind, request: SearchRequest, bind: Bind): string[] {
  const { categoryId, minPrice, maxPrice } = request;
  const conditions: string[] = [];
  if (minPrice !== undefined) conditions.push(`price >= ${bind(minPrice)}`);
  if (maxPrice !== undefined) conditions.push(`price <= ${bind(maxPrice)}`);
  if (categoryId) {
    const choices = [isOneOf('category_id', categoryId, bind)];
    if (kind === 'listing') choices.push(`subcategory_id = ANY (${bind(categoryId)})`);
    conditions.push(`(${choices.join(' OR ')})`);
  }
  for (const [name, column] of kind === 'listing' ? OF_LISTINGS : []) {
    const values = request[name];
    if (values) conditions.push(isOneOf(column, values, bind));
  }
  return conditions;
}

function isOneOf(column: string, values: string[], bind: Bind): string {
  const choices = values.map((value) =>
    value === 'null' ? `${column} IS NULL` : `${column} = ${bind(value)}`,
  );
  return `(${['false', ...choices].join(' OR ')})`;
}
