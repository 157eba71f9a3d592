import { SEARCH_LIMITS, type SearchMatches } from '@holdfast/contracts';
import type { View } from '@holdfast/runtime/rules';
import { categories, locations } from '../sources/taxonomy.ts';
import type { Candidate } from './candidates.ts';

type Facets = SearchMatches['facets'];

export function facetsOf(view: View, candidates: Candidate[]): Facets {
  const facet = (
    field: keyof Facets,
    nameOf?: (value: string) => string | undefined,
  ): Facets['kind'] =>
    commonest(candidates.map((candidate) => candidate[field])).map(([value, count]) => ({
      value,
      name: nameOf?.(value) ?? value,
      count,
    }));
  const categoryName = (id: string): string | undefined => view.get(categories, id)?.name;
  return {
    kind: facet('kind'),
    category: facet('category', categoryName),
    subcategory: facet('subcategory', categoryName),
    location: facet('location', (id) => view.get(locations, id)?.name),
    condition: facet('condition'),
    format: facet('format'),
    listingType: facet('listingType'),
  };
}

function commonest(values: (string | null)[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== null) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one).slice(0, SEARCH_LIMITS.facetValues);
}
