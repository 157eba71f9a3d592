export const PROMOTION_COMMANDS = {} as const;

export const PROMOTION_QUERIES = {} as const;
