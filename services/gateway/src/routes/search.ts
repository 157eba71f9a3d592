import { money, searchRequest, searchResults } from '@holdfast/contracts';
import { z } from 'zod';
import { inDigits, pageQuery } from './parameters.ts';
import { route, type Route } from './route.ts';

const DEFAULT_PAGE_SIZE = 20;

const { shape } = searchRequest;

const repeatable = <List>(list: z.ZodType<List>): z.ZodOptional<z.ZodType<List>> =>
  z.preprocess((value) => (typeof value === 'string' ? [value] : value), list).optional();

const searchQuery = pageQuery.extend({
  limit: inDigits(shape.limit).default(DEFAULT_PAGE_SIZE),
  q: shape.q,
  kind: repeatable(shape.kind.unwrap()),
  categoryId: repeatable(shape.categoryId.unwrap()),
  subcategoryId: repeatable(shape.subcategoryId.unwrap()),
  locationId: repeatable(shape.locationId.unwrap()),
  sellerId: repeatable(shape.sellerId.unwrap()),
  condition: repeatable(shape.condition.unwrap()),
  format: repeatable(shape.format.unwrap()),
  listingType: repeatable(shape.listingType.unwrap()),
  minPrice: inDigits(money).optional(),
  maxPrice: inDigits(money).optional(),
});

export const searchRoutes: Route[] = [
  route({
    name: 'search',
    method: 'GET',
    path: '/v1/search',
    summary: 'Search products and active listings, best first, with facets and availability',
    access: 'anyone',
    query: searchQuery,
    response: searchResults,
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ query, services }) {
      const matches = await services.call('SEARCH', query);
      const ids = matches.data.filter(({ format }) => format !== 'classified').map(({ id }) => id);
      const stock = ids.length > 0 ? await services.availability(ids) : [];
      const counts = new Map(ids.map((id, index) => [id, stock[index]?.available ?? 0]));
      const data = matches.data.map((match) => ({
        ...match,
        available: counts.get(match.id) ?? null,
      }));
      return { ...matches, data };
    },
  }),
];
