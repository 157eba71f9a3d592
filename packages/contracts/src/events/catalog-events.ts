/** Logged by commerce. */
export const catalogEvents = {};
