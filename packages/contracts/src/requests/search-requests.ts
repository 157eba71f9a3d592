export const SEARCH_QUERIES = {} as const;
