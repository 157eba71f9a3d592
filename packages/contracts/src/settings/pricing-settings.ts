/** Keys at the top of the settings. */
export const pricingSettings = {};
