export type * from './adapter.ts';
export { createAdapter, type AdapterFactory } from './create-adapter.ts';
export { createFileAdapter, removeOrderFile, type OrderAdapter } from './file/file-adapter.ts';
export { orderLimits, type OrderLimits } from './order-limits.ts';
export { paceTerms } from './rate-share.ts';
export { WarehouseError, type FailureKind } from './warehouse-error.ts';
