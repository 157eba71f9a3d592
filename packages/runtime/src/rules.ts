export * from './declaration/audit.ts';
export * from './declaration/derived-id.ts';
export * from './declaration/draft.ts';
export { personalData } from './declaration/primary-tables.ts';
export * from './declaration/reader.ts';
export * from './declaration/service.ts';
export * from './declaration/subject-ends.ts';
export * from './declaration/table.ts';
export * from './workers/rate-budget.ts';
