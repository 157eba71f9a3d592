import type { Category } from '@holdfast/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { useLive } from '../../api/live.ts';

interface Branch extends Category {
  children: Branch[];
}

export interface PlacedCategory extends Category {
  /** From the top level down to its parent. */
  ancestors: Category[];
}

export function useCategoryTree(): UseQueryResult<{ data: Branch[] }> {
  return useLive('/v1/categories/tree');
}

/** Each category, followed by those under it. */
export function flatten(branches: Branch[], ancestors: Category[] = []): PlacedCategory[] {
  return branches.flatMap(({ children, ...category }) => [
    { ...category, ancestors },
    ...flatten(children, [...ancestors, category]),
  ]);
}

export function fullName({ ancestors, name }: PlacedCategory): string {
  return [...ancestors.map((ancestor) => ancestor.name), name].join(' › ');
}
