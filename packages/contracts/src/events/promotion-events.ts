/** Logged by commerce. */
export const promotionEvents = {};

export const PUBLIC_PROMOTION_EVENTS = {};
