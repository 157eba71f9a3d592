export const TAXONOMY_COMMANDS = {} as const;

export const TAXONOMY_QUERIES = {} as const;
