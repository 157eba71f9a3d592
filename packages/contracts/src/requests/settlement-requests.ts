export const SETTLEMENT_COMMANDS = {} as const;

export const SETTLEMENT_QUERIES = {} as const;
