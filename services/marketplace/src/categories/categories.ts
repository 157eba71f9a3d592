import { toIsoTime, type Category } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

export const categories = defineTable<Category>({
  name: 'categories',
  key: ['categoryId'],
  opens: {
    CATEGORY_SAVED: ({ categoryId, ...fields }, { timestamp }) => {
      const createdAt = toIsoTime(timestamp);
      return { id: categoryId, ...fields, createdAt, updatedAt: createdAt };
    },
  },
  evolve: {
    CATEGORY_SAVED: ({ createdAt }, { categoryId, ...fields }, { timestamp }) => ({
      id: categoryId,
      ...fields,
      createdAt,
      updatedAt: toIsoTime(timestamp),
    }),
    CATEGORY_DELETED: () => undefined,
  },
});

/** Its one row is the position of the last change to any category. */
export const categoryRevision = defineTable<{ position: number }>({
  name: 'category_revision',
  opens: { CATEGORY_SAVED: () => ({ position: 0 }) },
  evolve: {
    CATEGORY_SAVED: (_last, _saved, { position }) => ({ position }),
    CATEGORY_DELETED: (_last, _deleted, { position }) => ({ position }),
  },
});
