/** Logged by marketplace. */
export const collectionEvents = {};
