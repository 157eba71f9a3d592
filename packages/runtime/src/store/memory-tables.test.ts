import { defineTable } from '../declaration/table.ts';
import { MemoryTables } from './memory-tables.ts';

const wares = defineTable<{ name: string; price: number | null }>({
  name: 'wares',
  columns: { name: ({ name }) => name, price: ({ price }) => price },
});
const WARES = [
  { name: '100% wool', price: 5 },
  { name: '100 pins', price: 10 },
  { name: 'advice', price: null },
];

test.each([
  [{ name: [{ contains: '0%' }] }, ['100% wool']],
  [{ price: [{ equals: null }, { equals: 5 }] }, ['100% wool', 'advice']],
  [{ price: [{ to: 10 }] }, ['100 pins', '100% wool']],
  [{ price: [{ from: 10 }], name: [{ contains: '100' }] }, ['100 pins']],
  [{ price: [] }, ['100 pins', '100% wool', 'advice']],
])('each column meets one of its conditions in %j', (anyOf, names) => {
  const tables = new MemoryTables();
  const rows = WARES.map((state) => ({ id: state.name, state, json: JSON.stringify(state) }));
  tables.save({ table: wares, rows });
  const found = tables.list(wares, { anyOf, orderBy: 'id', limit: 10 });
  expect(found.map(({ name }) => name)).toEqual(names);
});
