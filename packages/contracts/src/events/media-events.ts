/** Logged by marketplace. */
export const mediaEvents = {};
