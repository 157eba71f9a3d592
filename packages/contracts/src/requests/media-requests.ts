export const MEDIA_COMMANDS = {} as const;

export const MEDIA_QUERIES = {} as const;
