import { Listings } from '../warehouse/listings.ts';

const MAX_PAGE_SIZE = 50;
const TOKEN_LIFE_MS = 30_000;

export interface TokenPage {
  rows: object[];
  nextToken: string | undefined;
}

/** Pages whose tokens expire. */
export class Paging {
  private readonly listings: Listings<object>;

  constructor(pageSize: number) {
    this.listings = new Listings(Math.min(pageSize, MAX_PAGE_SIZE));
  }

  /** Null if the token is not ours, or has expired. */
  page(token: string | undefined, nowMs: number, allRows: () => object[]): TokenPage | null {
    const [cursor = '', issuedAtMs] = token?.split('+/') ?? [];
    if (token !== undefined && !(nowMs - Number(issuedAtMs) <= TOKEN_LIFE_MS)) return null;
    const page =
      token === undefined
        ? this.listings.first({ rows: allRows(), asOfMs: nowMs })
        : this.listings.next(cursor);
    if (!page) return null;
    // As in base64, these characters survive only if the caller escapes them.
    return { rows: page.rows, nextToken: page.nextCursor && `${page.nextCursor}+/${nowMs}` };
  }
}
