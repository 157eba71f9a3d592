/** Logged by marketplace. */
export const taxonomyEvents = {};
