import type { Service } from '@holdfast/runtime/rules';

export function createService(): Service {
  return { name: 'search', tables: [] };
}
