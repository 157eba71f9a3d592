export const SALE_COMMANDS = {} as const;

export const SALE_QUERIES = {} as const;
