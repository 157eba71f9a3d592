import { z } from 'zod';
import { identifier, isoTime, LIMITS, text } from '../values.ts';
import { filterValues, label, TAXONOMY_LIMITS } from './taxonomy.ts';

const attributeDefinition = z
  .strictObject({
    name: label,
    type: z.enum(['string', 'number', 'boolean']).default('string'),
    required: z.boolean().default(false),
    /** The only values that a string may have. */
    options: z.array(label).min(1).max(TAXONOMY_LIMITS.options).optional(),
  })
  .refine(({ type, options }) => type === 'string' || options === undefined, {
    path: ['options'],
    error: 'Only an attribute of type string has options',
  });
export type AttributeDefinition = z.infer<typeof attributeDefinition>;

export const categoryFields = z.strictObject({
  name: label,
  slug: label
    .toLowerCase()
    .regex(/^[a-z\d]+(?:[-_][a-z\d]+)*$/, 'Expected a to z and digits, as in "mobile-phones"'),
  description: text(LIMITS.notesLength).nullable(),
  icon: text(LIMITS.urlLength).nullable(),
  parentCategoryId: identifier.nullable(),
  sortOrder: z.int().min(0).max(1_000_000_000),
  attributes: z
    .array(attributeDefinition)
    .max(TAXONOMY_LIMITS.attributes)
    .refine(
      (all) => new Set(all.map(({ name }) => name)).size === all.length,
      'Expected each attribute to have a name of its own',
    ),
});
export type CategoryFields = z.infer<typeof categoryFields>;

export const categoryChanges = categoryFields.partial();
export const newCategory = categoryChanges.required({ name: true, slug: true });
export type CategoryChanges = z.infer<typeof categoryChanges>;
export type NewCategory = z.infer<typeof newCategory>;

export const categoryFilter = z.strictObject({
  name: filterValues,
  slug: filterValues,
  description: filterValues,
  parentCategoryId: filterValues,
});

export const category = z.object({
  id: z.string(),
  ...categoryFields.shape,
  sortOrder: z.int(),
  createdAt: isoTime,
  updatedAt: isoTime,
});
export type Category = z.infer<typeof category>;

export const categoryBranch = category.extend({
  children: z.array(
    category.extend({
      children: z.array(category.extend({ children: z.array(category).max(0) })),
    }),
  ),
});
