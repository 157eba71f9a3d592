import { searchMatches, searchRequest } from '../api/search.ts';

export const SEARCH_QUERIES = {
  SEARCH: { service: 'search', input: searchRequest, output: searchMatches },
} as const;
