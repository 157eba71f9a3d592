export * from './declaration/draft.ts';
export { personalData } from './declaration/primary-tables.ts';
export type * from './declaration/reader.ts';
export * from './declaration/service.ts';
export * from './declaration/table.ts';
