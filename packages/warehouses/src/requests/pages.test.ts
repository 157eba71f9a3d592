import { expect, test } from '@jest/globals';
import { followCursors, MAX_PAGES, MAX_ROWS } from './pages.ts';

test.each([
  ['followed already', 2, 1, (page) => `${page % 2}`],
  [`more than ${MAX_PAGES} pages`, MAX_PAGES, 0, (page) => `${page}`],
  [`more than ${MAX_ROWS} rows`, 2, MAX_ROWS / 2, (page) => `${page}`],
])('a list without an end is refused: %s', async (cause, pagesRead, rowCount, cursorAfter) => {
  const pages = [];
  const next = async () => ({ page: {}, rowCount, nextCursor: cursorAfter(pages.length) });
  const readAll = async () => {
    for await (const page of followCursors('inventory', next)) pages.push(page);
  };
  await expect(readAll()).rejects.toThrow(cause);
  expect(pages).toHaveLength(pagesRead);
});
