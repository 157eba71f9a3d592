export const PAYMENT_COMMANDS = {} as const;

export const PAYMENT_QUERIES = {} as const;
