import { TAXONOMY_LIMITS } from '@holdfast/contracts';
import { OUTDATED } from '@holdfast/runtime/rules';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { categoryRules } from '../categories/category-rules.ts';
import { misplaced } from '../categories/placement.ts';
import { locationRules } from '../locations/location-rules.ts';
import { Marketplace, refused, seller } from '../marketplace.fixture.ts';
import { Bulk } from './bulk.ts';
import { bulkCommands } from './commands.ts';
import { Register } from './register.ts';

let market;
beforeEach(() => {
  market = new Marketplace();
});

function write(rules, verb, input) {
  let decision;
  const bulk = new Bulk(rules, market.all(rules.table));
  const events = market.commit((draft) => (decision = bulk[verb](draft, input)));
  return { decision, events };
}
const categories = (verb, input) => write(categoryRules, verb, input);
const locations = (verb, input) => write(locationRules, verb, input);
const category = (slug, fields = {}) =>
  categories('create', [{ name: slug, slug, ...fields }]).decision.result[0];
const below = (parentCategoryId, slug, fields = {}) =>
  category(slug, { parentCategoryId, ...fields });
const edit = (id, changes) => ({ of: { ids: [id] }, changes });
const orders = () => market.all(categoryRules.table).map(({ sortOrder }) => sortOrder);

describe('categories', () => {
  test('a slug is unique, also within one request, which then saves nothing', () => {
    category('cars');
    const [boats, cars] = ['boats', 'cars'].map((slug) => ({ name: slug, slug }));
    expect(categories('create', [boats, cars])).toEqual(refused('ALREADY_EXISTS', 'cars'));
    expect(categories('create', [boats, boats])).toEqual(refused('ALREADY_EXISTS', 'boats'));
  });

  test('a sort order is unique among siblings only, and defaults to the last', () => {
    const cars = category('cars', { sortOrder: 5 });
    below(cars, 'vans', { sortOrder: 5 });
    categories('create', [
      { name: 'a', slug: 'a' },
      { name: 'b', slug: 'b', sortOrder: 6 },
    ]);
    expect(orders()).toEqual([5, 5, 7, 6]);
    expect(categories('create', [{ name: 'c', slug: 'c', sortOrder: 5 }])).toEqual(
      refused('ALREADY_EXISTS', 'sortOrder 5'),
    );
  });

  test('two may swap their places, since only the end state is judged', () => {
    const [a, b] = [category('a'), category('b')];
    categories('change', [edit(a, { sortOrder: 1 }), edit(b, { sortOrder: 0 })]);
    expect(orders()).toEqual([1, 0]);
  });

  test('one that moves goes last among its new siblings', () => {
    categories('change', [edit(below(category('a'), 'b'), { parentCategoryId: null })]);
    expect(orders()).toEqual([0, 1]);
  });

  test('there are three levels and no cycle, also when a subtree moves', () => {
    const top = category('top');
    const middle = below(top, 'middle');
    const leaf = below(middle, 'leaf');
    const move = (id, parentCategoryId) => categories('change', [edit(id, { parentCategoryId })]);
    expect(categories('create', [{ name: 'x', slug: 'x', parentCategoryId: leaf }])).toEqual(
      refused('INVALID_REQUEST', '3 levels'),
    );
    expect(move(top, category('other'))).toEqual(refused('INVALID_REQUEST', '3 levels'));
    expect(move(top, leaf)).toEqual(refused('INVALID_REQUEST', 'below itself'));
    expect(move(top, top)).toEqual(refused('INVALID_REQUEST', 'below itself'));
    expect(move(top, 'nowhere')).toEqual(refused('INVALID_REQUEST', 'nowhere'));
  });

  test('a parent is deleted only together with its children', () => {
    const top = category('top');
    const child = below(top, 'child');
    expect(categories('remove', { ids: [top] })).toEqual(refused('IN_USE', 'subcategories'));
    expect(categories('remove', { ids: [child, 'x'] })).toEqual(refused('NOT_FOUND', '"x"'));
    categories('remove', { ids: [top, child] });
    expect(orders()).toEqual([]);
  });

  test('a category or location is in use until its last listing is deleted', () => {
    const categoryId = category('cars');
    const [locationId] = locations('create', [{ country: 'TR', city: 'Van' }]).decision.result;
    for (const listingId of [1, 2].map(() => market.active({ categoryId, locationId }))) {
      expect(categories('remove', { ids: [categoryId] })).toEqual(refused('IN_USE'));
      expect(locations('remove', { ids: [locationId] })).toEqual(refused('IN_USE'));
      market.command('DELETE_LISTING', { ...seller, listingId });
    }
    expect(categories('remove', { ids: [categoryId] }).decision).toEqual({ result: [categoryId] });
    expect(locations('remove', { ids: [locationId] }).decision).toEqual({ result: [locationId] });
  });

  test('a listing has known places, and the attributes that its categories define', () => {
    const cars = category('cars', { attributes: [{ name: 'km', type: 'number', required: true }] });
    const fuel = { name: 'fuel', type: 'string', required: false, options: ['gas'] };
    const vans = below(cars, 'vans', { attributes: [fuel] });
    const faultOf = (fields) => {
      const listing = { categoryId: cars, subcategoryId: vans, locationId: null, ...fields };
      const view = { nowMs: 0, get: (table, id) => market.get(table, id) };
      return misplaced(view, { attributes: { km: 1 }, ...listing })?.errors[0].field;
    };
    expect(faultOf({ attributes: { km: 1, fuel: 'gas' } })).toBeUndefined();
    expect(faultOf({ categoryId: category('any'), subcategoryId: null })).toBeUndefined();
    expect(faultOf({ attributes: {} })).toBe('attributes.km');
    expect(faultOf({ attributes: { km: '1' } })).toBe('attributes.km');
    expect(faultOf({ attributes: { km: 1, fuel: 'hay' } })).toBe('attributes.fuel');
    expect(faultOf({ attributes: { km: 1, wings: 2 } })).toBe('attributes.wings');
    expect(faultOf({ categoryId: 'x' })).toBe('categoryId');
    expect(faultOf({ categoryId: vans })).toBe('subcategoryId');
    expect(faultOf({ locationId: 'x' })).toBe('locationId');
  });

  test('a write that was prepared before another is prepared again', async () => {
    const reader = { get: async (t, id) => market.get(t, id), list: async (t) => market.all(t) };
    const { create } = bulkCommands(new Register(categoryRules));
    const input = { items: [{ name: 'Cars', slug: 'cars' }] };
    const early = await create.prepare(reader, input);
    category('cars');
    const late = await create.prepare(reader, input);
    const decisions = [];
    market.commit((draft) => decisions.push(early(draft), late(draft)));
    expect(decisions).toEqual([OUTDATED, refused('ALREADY_EXISTS').decision]);
  });
});

describe('locations', () => {
  const inIzmir = (district) => ({ country: 'Türkiye', city: 'İzmir', district });
  const many = (count) => Array.from({ length: count }, (_, index) => inIzmir(`d${index}`));

  test('country, city and district are unique together, in any case', () => {
    locations('create', [inIzmir('Konak'), inIzmir('Buca')]);
    expect(locations('create', [{ ...inIzmir('KONAK'), city: 'izmir' }])).toEqual(
      refused('ALREADY_EXISTS'),
    );
    const merging = { of: { filter: { city: ['IZM'] } }, changes: { district: 'One' } };
    expect(locations('change', [merging])).toEqual(refused('ALREADY_EXISTS'));
  });

  test('a filter matches any of its values in part, and null a missing one', () => {
    const ids = locations('create', ['Konak', null, 'Buca'].map(inIzmir)).decision.result;
    const { decision } = locations('remove', { filter: { district: ['ona', null] } });
    expect(decision).toEqual({ result: ids.slice(0, 2) });
  });

  test('a shop and a request have their limits', () => {
    expect(locations('create', many(TAXONOMY_LIMITS.locations + 1))).toEqual(
      refused('LIMIT_REACHED'),
    );
    locations('create', many(TAXONOMY_LIMITS.inBulk + 1));
    expect(locations('remove', { filter: { city: ['izmir'] } })).toEqual(
      refused('LIMIT_REACHED', '1001'),
    );
  });
});
