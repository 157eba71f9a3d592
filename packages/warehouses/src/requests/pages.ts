import { WarehouseError } from '../warehouse-error.ts';

export const MAX_PAGES = 20_000;
export const MAX_ROWS = 500_000;

export interface CursorPage<Page> {
  page: Page;
  rowCount: number;
  nextCursor: string | null;
}

/** Follows a list's cursors to its end, and refuses a list that has none. */
export async function* followCursors<Page>(
  listName: string,
  fetchPage: (cursor: string | undefined) => Promise<CursorPage<Page>>,
): AsyncGenerator<Page> {
  const refusal = (why: string): WarehouseError =>
    new WarehouseError('unknown', `The warehouse's ${listName} ${why}.`);
  const followed = new Set<string>();
  let cursor: string | undefined;
  let rows = 0;
  for (let pages = 1; pages <= MAX_PAGES; pages += 1) {
    const { page, rowCount, nextCursor } = await fetchPage(cursor);
    rows += rowCount;
    if (rows > MAX_ROWS) throw refusal(`has more than ${MAX_ROWS} rows`);
    if (nextCursor !== null && followed.has(nextCursor)) {
      throw refusal(`never ends: page ${pages} gives a nextCursor that was followed already`);
    }
    yield page;
    if (nextCursor === null) return;
    followed.add(nextCursor);
    cursor = nextCursor;
  }
  throw refusal(`has more than ${MAX_PAGES} pages`);
}
