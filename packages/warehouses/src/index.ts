export type * from './adapter.ts';
export { createAdapter } from './create-adapter.ts';
export { WarehouseError, type FailureKind } from './warehouse-error.ts';
