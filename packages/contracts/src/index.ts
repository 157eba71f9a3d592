export * from './settings/duration.ts';
export * from './settings/settings.ts';
export * from './settings/warehouse-settings.ts';
export * from './shipping-address.ts';
export * from './values.ts';
