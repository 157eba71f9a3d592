export const LISTING_COMMANDS = {} as const;

export const LISTING_QUERIES = {} as const;
