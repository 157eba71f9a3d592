import { randomUUID } from 'node:crypto';

const MAX_OPEN_LISTINGS = 16;

export interface Listing<Row> {
  rows: Row[];
  asOfMs: number;
}

export interface Page<Row> extends Listing<Row> {
  nextCursor?: string;
}

/** Freezes a list at its first page, so that all of its pages tell of the same moment. */
export class Listings<Row> {
  private readonly open = new Map<string, Listing<Row>>();

  constructor(private readonly pageSize: number) {}

  first(listing: Listing<Row>): Page<Row> {
    if (listing.rows.length <= this.pageSize) return listing;
    const id = randomUUID();
    this.open.set(id, listing);
    const [oldestId = id] = this.open.keys();
    if (this.open.size > MAX_OPEN_LISTINGS) this.open.delete(oldestId);
    return this.page(id, listing, 0);
  }

  /** Null if the cursor is not ours, or has expired. */
  next(cursor: string): Page<Row> | null {
    const [, id = '', offset] = /^(.+)_(\d+)$/.exec(cursor) ?? [];
    const listing = this.open.get(id);
    return listing ? this.page(id, listing, Number(offset)) : null;
  }

  private page(id: string, { rows, asOfMs }: Listing<Row>, offset: number): Page<Row> {
    const end = offset + this.pageSize;
    const nextCursor = end < rows.length ? `${id}_${end}` : undefined;
    return { rows: rows.slice(offset, end), asOfMs, nextCursor };
  }
}
