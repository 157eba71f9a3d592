export const CHECKOUT_COMMANDS = {} as const;

export const CHECKOUT_QUERIES = {} as const;
