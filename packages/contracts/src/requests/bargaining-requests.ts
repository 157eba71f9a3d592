export const BARGAINING_COMMANDS = {} as const;

export const BARGAINING_QUERIES = {} as const;
