import {
  event,
  invalidField,
  TAXONOMY_LIMITS,
  type Category,
  type CategoryChanges,
  type CategoryFields,
  type NewCategory,
  type NewEvent,
  type Problem,
} from '@holdfast/contracts';
import { hasId, hasText } from '../taxonomy/filters.ts';
import { firstRepeat, type Identified, type Taxonomy } from '../taxonomy/taxonomy.ts';
import { categories, categoryRevision } from './categories.ts';

type Placed = CategoryFields & Identified;

export const categoryRules: Taxonomy<Category, NewCategory, CategoryChanges> = {
  noun: 'category',
  limit: TAXONOMY_LIMITS.categories,
  table: categories,
  revision: categoryRevision,
  orderOf: ({ sortOrder, name }) => [String(sortOrder).padStart(12, '0'), name],
  matches: (category, filter) =>
    hasText(category.name, filter.name) &&
    hasText(category.slug, filter.slug) &&
    hasText(category.description, filter.description) &&
    hasId(category.parentCategoryId, filter.parentCategoryId),
  changed,
  save,
  remove,
};

/** One that moves goes last among its new siblings, unless it is told where. */
function changed(category: Category, changes: CategoryChanges): NewCategory {
  const {
    name = category.name,
    slug = category.slug,
    description = category.description,
    icon = category.icon,
    attributes = category.attributes,
    parentCategoryId = category.parentCategoryId,
    sortOrder = parentCategoryId === category.parentCategoryId ? category.sortOrder : undefined,
  } = changes;
  return { name, slug, description, icon, attributes, parentCategoryId, sortOrder };
}

function save(saved: (NewCategory & Identified)[], rest: Category[]): NewEvent[] | Problem {
  const completed = withDefaults(saved, rest);
  return (
    shapeFault([...completed, ...rest]) ??
    clash([...rest, ...completed]) ??
    completed.map(({ id, ...fields }) => event('CATEGORY_SAVED', { categoryId: id, ...fields }))
  );
}

function withDefaults(saved: (NewCategory & Identified)[], rest: Category[]): Placed[] {
  const nextOrders = new Map<string | null, number>();
  const take = (parentId: string | null, sortOrder = nextOrders.get(parentId) ?? 0): number => {
    nextOrders.set(parentId, Math.max(nextOrders.get(parentId) ?? 0, sortOrder + 1));
    return sortOrder;
  };
  for (const { parentCategoryId = null, sortOrder } of [...rest, ...saved]) {
    if (sortOrder !== undefined) take(parentCategoryId, sortOrder);
  }
  return saved.map((fields) => {
    const { id, name, slug, description = null, icon = null, attributes = [] } = fields;
    const { parentCategoryId = null } = fields;
    const sortOrder = take(parentCategoryId, fields.sortOrder);
    return { id, name, slug, description, icon, parentCategoryId, sortOrder, attributes };
  });
}

/** A cycle has no top, so the walk up that counts the levels finds it too. */
function shapeFault(all: Placed[]): Problem | null {
  const parents = new Map(all.map(({ id, parentCategoryId }) => [id, parentCategoryId]));
  const { levels } = TAXONOMY_LIMITS;
  const fault = (message: string): Problem => invalidField('parentCategoryId', message);
  for (const { id, slug, parentCategoryId } of all) {
    for (let above = parentCategoryId, level = 2; above !== null; level++) {
      const next = parents.get(above);
      if (next === undefined) return fault(`No category has the id ${JSON.stringify(above)}`);
      if (above === id) return fault(`This would put "${slug}" below itself`);
      if (level > levels) return fault(`This would put "${slug}" over ${levels} levels deep`);
      above = next;
    }
  }
  return null;
}

function clash(all: Placed[]): Problem | null {
  const bySlug = firstRepeat(all, ({ slug }) => slug);
  if (bySlug) {
    const detail = `Another category has the slug "${bySlug.slug}". Choose another.`;
    return { code: 'ALREADY_EXISTS', detail };
  }
  const byOrder = firstRepeat(all, (each) => [each.parentCategoryId, each.sortOrder]);
  if (!byOrder) return null;
  const { slug, sortOrder } = byOrder;
  const detail = `A sibling of "${slug}" has the sortOrder ${sortOrder}. Choose another.`;
  return { code: 'ALREADY_EXISTS', detail };
}

function remove(removed: Category[], rest: Category[]): NewEvent[] | Problem {
  const parentIds = new Set(rest.map(({ parentCategoryId }) => parentCategoryId));
  const parent = removed.find(({ id }) => parentIds.has(id));
  if (!parent) return removed.map(({ id }) => event('CATEGORY_DELETED', { categoryId: id }));
  const detail = `The category "${parent.slug}" has subcategories. Move or delete them first.`;
  return { code: 'IN_USE', detail };
}
