/** Logged by search. */
export const searchEvents = {};
