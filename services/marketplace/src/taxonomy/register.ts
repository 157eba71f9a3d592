import {
  invalidField,
  ProblemError,
  searchable,
  type Page,
  type PageRequest,
  type TaxonomyFilter,
} from '@holdfast/contracts';
import { rowId, type Reader } from '@holdfast/runtime/rules';
import type { Identified, Taxonomy } from './taxonomy.ts';

const ORDERED_CHARACTERS = 40;
const CURSOR = /^[\da-f-]+\.[\w-]+$/;

export interface Snapshot<Entry> {
  /** The entries are no older than this. */
  revision: number | undefined;
  entries: Entry[];
}

/** All entries of a taxonomy, in order. They are read again only after one has changed. */
export class Register<Entry extends Identified, Fields, Changes> {
  private readonly last = new WeakMap<Reader, Snapshot<Entry>>();

  constructor(readonly taxonomy: Taxonomy<Entry, Fields, Changes>) {}

  async snapshot(reader: Reader): Promise<Snapshot<Entry>> {
    const { table, limit } = this.taxonomy;
    const revision = (await reader.get(this.taxonomy.revision, rowId()))?.position;
    const last = this.last.get(reader);
    if (last && last.revision === revision) return last;
    const entries = (await reader.list(table, { orderBy: 'id', limit }))
      .map((entry) => ({ entry, cursor: this.cursorOf(entry) }))
      .sort((a, b) => (a.cursor < b.cursor ? -1 : 1))
      .map(({ entry }) => entry);
    this.last.set(reader, { revision, entries });
    return { revision, entries };
  }

  async matching(reader: Reader, filter: TaxonomyFilter = {}): Promise<Entry[]> {
    const { entries } = await this.snapshot(reader);
    return entries.filter((entry) => this.taxonomy.matches(entry, filter));
  }

  async page(
    reader: Reader,
    { filter, limit, cursor }: PageRequest & { filter: TaxonomyFilter },
  ): Promise<Page<Entry>> {
    if (cursor !== undefined && !CURSOR.test(cursor)) {
      throw new ProblemError(invalidField('cursor', "Expected a page's nextCursor"));
    }
    const found = await this.matching(reader, filter);
    const left = found.filter((entry) => cursor === undefined || this.cursorOf(entry) > cursor);
    const last = left.length > limit ? left[limit - 1] : undefined;
    return { data: left.slice(0, limit), nextCursor: last ? this.cursorOf(last) : null };
  }

  /** Cursors sort as their entries do, and need no escaping in a URL. */
  private cursorOf(entry: Entry): string {
    const parts = this.taxonomy.orderOf(entry).map((text) =>
      searchable(text)
        .normalize('NFD')
        .replace(/\p{Mark}/gu, '')
        .slice(0, ORDERED_CHARACTERS)
        .replace(/[^]/g, (unit) => unit.charCodeAt(0).toString(16).padStart(4, '0')),
    );
    return `${parts.join('-')}-.${entry.id}`;
  }
}
