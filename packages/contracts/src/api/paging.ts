import { z } from 'zod';
import { LIMITS, text } from '../values.ts';

export const pageRequest = z.object({
  limit: z.int().min(1).max(LIMITS.pageSize),
  /** The `nextCursor` of the page before. */
  cursor: text(1000).min(1).optional(),
});
export type PageRequest = z.infer<typeof pageRequest>;

export interface Page<Item> {
  data: Item[];
  nextCursor: string | null;
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ data: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ data: z.array(item), nextCursor: z.string().nullable() });
}
