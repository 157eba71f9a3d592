import { describe, expect, test } from '@jest/globals';
import { breakingChanges } from './breaking-changes.ts';
import { readRelease, releases } from './releases.ts';
import { presentSurface, SURFACE } from './surface.ts';

const surfaceOf = (version: string) =>
  Object.fromEntries(Object.keys(SURFACE).map((part) => [part, readRelease(version, part)]));

test.each(releases())('nothing that %s promised is broken', (version) => {
  expect(breakingChanges(surfaceOf(version), presentSurface())).toEqual([]);
});

describe('the check', () => {
  const MIGRATIONS = 'services/commerce/migrations';
  const TEXT = { type: 'string' };
  const [first] = releases();

  /** The first release with a few of its routes, since comparing them all takes seconds. */
  function excerpt() {
    const surface = surfaceOf(first);
    const kept = ['/v1/cart', '/v1/cart/checkout', '/v1/orders', '/v1/products'];
    const isKept = ([path]) => kept.includes(path);
    surface.openapi.paths = Object.fromEntries(
      Object.entries(surface.openapi.paths).filter(isKept),
    );
    return surface;
  }

  /** Changes the excerpt, and compares it with itself. */
  function breaksAfter(change) {
    const surface = excerpt();
    const { openapi, events, settings, commands, migrations } = surface;
    const inside = (document, schema) =>
      schema.$ref ? document.components.schemas[schema.$ref.split('/').at(-1)] : schema;
    const checkout = openapi.paths['/v1/cart/checkout'].post;
    change({
      ...{ paths: openapi.paths, checkout, events, commands, migrations },
      body: inside(openapi, checkout.requestBody.content['application/json'].schema),
      order: openapi.components.schemas.Order,
      listing: openapi.paths['/v1/products'].get,
      placed: events.schemas.ORDER_PLACED,
      held: events.schemas.STOCK_HELD,
      released: events.schemas.STOCK_RELEASED,
      settings: inside(settings, settings.schemas.settings),
      messages: surface['websocket-messages'].schemas,
      replay: commands['holdfast replay'],
    });
    return breakingChanges(excerpt(), surface);
  }

  function demand(schema, name: string) {
    schema.properties[name] = TEXT;
    schema.required = [...(schema.required ?? []), name];
  }
  const relax = (schema, name) => (schema.required = schema.required.filter((n) => n !== name));
  const query = (required) => ({ in: 'query', name: 'shelf', required, schema: TEXT });

  test.each<[string, (parts) => unknown]>([
    ['GET /v1/cart is gone', ({ paths }) => delete paths['/v1/cart'].get],
    ['has a new operationId', ({ checkout }) => (checkout.operationId = 'pay')],
    ['no longer admits', ({ checkout }) => (checkout.security = [{ other: [] }])],
    ['query limit is gone', ({ listing }) => (listing.parameters = [])],
    ['query shelf is now required', ({ listing }) => listing.parameters.push(query(true))],
    ['json.notes is gone', ({ body }) => delete body.properties.notes],
    ['json.coupon is now required', ({ body }) => demand(body, 'coupon')],
    ['notes has a new maxLength: 5', ({ body }) => (body.properties.notes.maxLength = 5)],
    ['notes has a new pattern', ({ body }) => (body.properties.notes.pattern = '^a')],
    ['checkout 201 is gone', ({ checkout }) => delete checkout.responses[201]],
    ['may now answer 202', ({ checkout }) => (checkout.responses[202] = {})],
    ['201 application/json.status is gone', ({ order }) => delete order.properties.status],
    ['data[items].id may now be left out', ({ order }) => relax(order, 'id')],
    ['id may now be null', ({ order }) => (order.properties.id.type = ['string', 'null'])],
    ['STOCK_HELD is gone', ({ events }) => delete events.schemas.STOCK_HELD],
    ['STOCK_HELD.shelf is now required', ({ held }) => demand(held, 'shelf')],
    ['cartId can no longer be string', ({ held }) => (held.properties.cartId.type = 'integer')],
    ['has lost the value "removed"', ({ released }) => released.properties.reason.enum.shift()],
    ['STOCK_HELD has moved', ({ events }) => (events.sources.STOCK_HELD = 'commerce')],
    ['ORDER_PLACED.orderId may now be left out', ({ placed }) => relax(placed, 'orderId')],
    ['CART_ITEM_ADDED is no longer public', ({ events }) => events.public.shift()],
    ['websocket-messages ready is gone', ({ messages }) => delete messages.ready],
    ['settings.holds is gone', ({ settings }) => delete settings.properties.holds],
    ['settings.region is now required', ({ settings }) => demand(settings, 'region')],
    ['has a new default: "EUR"', ({ settings }) => (settings.properties.currency.default = 'EUR')],
    ['holdfast verify is gone', ({ commands }) => delete commands['holdfast verify']],
    ['replay --json is gone', ({ replay }) => delete replay['--json']],
    ['replay --since is now required', ({ replay }) => (replay['--since'].required = true)],
    ['takes its value differently', ({ replay }) => (replay['--json'].value = 'required')],
    ['--source has fewer choices', ({ replay }) => replay['--source'].choices.pop()],
    ['has changed', ({ migrations }) => (migrations[`${MIGRATIONS}/0001_read-model.sql`] = '')],
    ['comes before', ({ migrations }) => (migrations[`${MIGRATIONS}/0000_early.sql`] = '')],
  ])('finds that "%s"', (sentence, change) => {
    expect(breaksAfter(change)).toContainEqual(expect.stringContaining(sentence));
  });

  test.each<[string, (parts) => unknown]>([
    ['a route', ({ paths, listing }) => (paths['/v1/shelves'] = { get: listing })],
    ['an optional parameter', ({ listing }) => listing.parameters.push(query(false))],
    ['an optional field of a body', ({ body }) => (body.properties.coupon = TEXT)],
    ['a higher limit', ({ body }) => (body.properties.notes.maxLength = 1e6)],
    ['a field of an answer', ({ order }) => demand(order, 'total')],
    ['a refusal', ({ checkout }) => (checkout.responses[402] = {})],
    ['an event type', ({ events, held }) => (events.schemas.STOCK_LENT = held)],
    ['an optional field of an event', ({ placed }) => (placed.properties.coupon = TEXT)],
    ['a value of an enum', ({ released }) => released.properties.reason.enum.push('lent')],
    ['an optional setting', ({ settings }) => (settings.properties.region = TEXT)],
    ['a command', ({ commands, replay }) => (commands['holdfast resend'] = replay)],
    ['an optional flag', ({ replay }) => (replay['--quiet'] = replay['--json'])],
    ['a migration', ({ migrations }) => (migrations[`${MIGRATIONS}/9999_next.sql`] = '')],
  ])('lets %s be added', (_, change) => {
    expect(breaksAfter(change)).toEqual([]);
  });
});
