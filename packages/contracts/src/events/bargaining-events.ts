/** Logged by marketplace. */
export const bargainingEvents = {};

export const PUBLIC_BARGAINING_EVENTS = {};
