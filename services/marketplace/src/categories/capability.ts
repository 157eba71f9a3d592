import { ProblemError, type Category } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { bulkCommands } from '../taxonomy/commands.ts';
import { Register } from '../taxonomy/register.ts';
import { categories, categoryRevision } from './categories.ts';
import { categoryRules } from './category-rules.ts';
import { placeUses } from './placement.ts';

interface Branch extends Category {
  children: Branch[];
}

export function categoriesCapability(): Capability {
  const register = new Register(categoryRules);
  const { create, change, remove } = bulkCommands(register);
  return {
    tables: [categories, categoryRevision, placeUses],
    commands: { CREATE_CATEGORIES: create, CHANGE_CATEGORIES: change, DELETE_CATEGORIES: remove },
    queries: {
      LIST_CATEGORIES: (reader, request) => register.page(reader, request),
      GET_CATEGORY: async (reader, { idOrSlug }) =>
        named(await register.matching(reader), idOrSlug),
      GET_CATEGORY_TREE: async (reader) => treeOf(await register.matching(reader)),
    },
  };
}

function named(all: Category[], idOrSlug: string): Category {
  const wanted = idOrSlug.toLowerCase();
  const found = all.find(({ id }) => id === idOrSlug) ?? all.find(({ slug }) => slug === wanted);
  if (found) return found;
  const detail = `No category has the id or slug ${JSON.stringify(idOrSlug)}.`;
  throw new ProblemError({ code: 'NOT_FOUND', detail });
}

function treeOf(all: Category[]): Branch[] {
  const top: Branch[] = [];
  const branches = new Map<string | null, Branch>(
    all.map((category) => [category.id, { ...category, children: [] }]),
  );
  for (const branch of branches.values()) {
    (branches.get(branch.parentCategoryId)?.children ?? top).push(branch);
  }
  return top;
}
