export const CATALOG_COMMANDS = {} as const;

export const CATALOG_QUERIES = {} as const;
