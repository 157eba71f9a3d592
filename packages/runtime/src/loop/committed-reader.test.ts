import { defineTable } from '../declaration/table.ts';
import { existing } from '../declaration/view.ts';
import { CommittedReader } from './committed-reader.ts';
import { EntityCache } from './entity-cache.ts';

const links = defineTable<{ next: string }>({ name: 'links' });
const ROWS = { a: { next: 'c' }, b: { next: 'c' }, c: { next: 'none' } };

function readerOf() {
  const loads: string[][] = [];
  const store = {
    async load(_table, ids: string[]) {
      loads.push(ids);
      return new Map(ids.filter((id) => id in ROWS).map((id) => [id, JSON.stringify(ROWS[id])]));
    },
  };
  const cache = new EntityCache(store);
  return { loads, cache, reader: new CommittedReader(store, cache, null, null) };
}

test('a read loads the rows that it missed together, and once', async () => {
  const { reader, loads } = readerOf();
  const read = () => reader.read((view) => ['a', 'b', 'x'].map((id) => view.get(links, id)));
  expect(await read()).toEqual([ROWS.a, ROWS.b, undefined]);
  await read();
  expect(loads).toEqual([['a', 'b', 'x']]);
});

test('a read may fail for a row that is not loaded yet, but not for one that is absent', async () => {
  const { reader } = readerOf();
  const afterNext = (id) =>
    reader.read((view) => existing(view, links, existing(view, links, id).next));
  expect(await afterNext('a')).toEqual(ROWS.c);
  await expect(afterNext('c')).rejects.toThrow('links has no row "none"');
});

test('a read ends even if the cache keeps nothing', async () => {
  const { reader, cache, loads } = readerOf();
  cache.set = () => undefined;
  expect(await reader.read((view) => view.get(links, 'a'))).toEqual(ROWS.a);
  expect(loads).toEqual([['a']]);
});
