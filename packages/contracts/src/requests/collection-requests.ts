export const COLLECTION_COMMANDS = {} as const;

export const COLLECTION_QUERIES = {} as const;
