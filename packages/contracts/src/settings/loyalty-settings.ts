/** Keys at the top of the settings. */
export const loyaltySettings = {};
