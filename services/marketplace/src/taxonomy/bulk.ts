import {
  invalidField,
  TAXONOMY_LIMITS,
  type NewEvent,
  type Problem,
  type TaxonomyFilter,
} from '@holdfast/contracts';
import type { Draft, Outcome } from '@holdfast/runtime/rules';
import { placeUses } from '../categories/placement.ts';
import { firstRepeat, noSuch, type Identified, type Taxonomy } from './taxonomy.ts';

export type Selection = { ids: string[] } | { filter: TaxonomyFilter };

export interface Edit<Changes> {
  of: Selection;
  changes: Changes;
}

/** Writes that are judged on the state they would leave. Each results in the ids it reached. */
export class Bulk<Entry extends Identified, Fields, Changes> {
  private readonly byId: Map<string, Entry>;

  constructor(
    private readonly taxonomy: Taxonomy<Entry, Fields, Changes>,
    private readonly entries: Entry[],
  ) {
    this.byId = new Map(entries.map((entry) => [entry.id, entry]));
  }

  create(draft: Draft, items: Fields[]): Outcome<string[]> {
    const { noun, limit } = this.taxonomy;
    const total = this.entries.length + items.length;
    if (total > limit) {
      const detail = `A shop has at most ${limit} ${noun} records, and this would make ${total}.`;
      return { problem: { code: 'LIMIT_REACHED', detail } };
    }
    const saved = items.map((fields) => ({ ...fields, id: draft.newId() }));
    return conclude(draft, saved, this.taxonomy.save(saved, this.entries));
  }

  change(draft: Draft, edits: Edit<Changes>[]): Outcome<string[]> {
    const saved: (Fields & Identified)[] = [];
    for (const { of, changes } of edits) {
      const selected = this.select(of);
      if (!Array.isArray(selected)) return { problem: selected };
      for (const entry of selected) {
        saved.push({ ...this.taxonomy.changed(entry, changes), id: entry.id });
      }
    }
    const twice = firstRepeat(saved, ({ id }) => id);
    if (twice) return { problem: invalidField('items', `Expected "${twice.id}" only once`) };
    return conclude(draft, saved, this.taxonomy.save(saved, this.without(saved)));
  }

  remove(draft: Draft, selection: Selection): Outcome<string[]> {
    const removed = this.select(selection);
    if (!Array.isArray(removed)) return { problem: removed };
    const [used] = removed.filter(({ id }) => draft.get(placeUses, id));
    if (used) {
      const { noun } = this.taxonomy;
      const detail = `The ${noun} "${used.id}" has listings. Move or delete them first.`;
      return { problem: { code: 'IN_USE', detail } };
    }
    return conclude(draft, removed, this.taxonomy.remove(removed, this.without(removed)));
  }

  private select(selection: Selection): Entry[] | Problem {
    if ('ids' in selection) {
      const unknown = selection.ids.find((id) => !this.byId.has(id));
      if (unknown !== undefined) return noSuch(this.taxonomy.noun, unknown);
      return [...new Set(selection.ids)].flatMap((id) => this.byId.get(id) ?? []);
    }
    const found = this.entries.filter((entry) => this.taxonomy.matches(entry, selection.filter));
    const { inBulk } = TAXONOMY_LIMITS;
    if (found.length <= inBulk) return found;
    const detail = `The filter matches ${found.length} records. Narrow it to ${inBulk} or fewer.`;
    return { code: 'LIMIT_REACHED', detail };
  }

  private without(some: Identified[]): Entry[] {
    const ids = new Set(some.map(({ id }) => id));
    return this.entries.filter(({ id }) => !ids.has(id));
  }
}

function conclude(
  draft: Draft,
  reached: Identified[],
  verdict: NewEvent[] | Problem,
): Outcome<string[]> {
  if (!Array.isArray(verdict)) return { problem: verdict };
  draft.record(...verdict);
  return { result: reached.map(({ id }) => id) };
}
