import { checkoutOptions } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { z } from 'zod';
import { ROUTES } from '../routes/routes.ts';
import { NamedSchemas } from './named-schemas.ts';
import { openApiDocument } from './openapi.ts';

const { paths } = openApiDocument(ROUTES);
const operations = Object.entries(paths).flatMap(([path, methods]) =>
  Object.values(methods).map((operation) => ({ path, ...operation })),
);
const named = (name) => operations.find(({ operationId }) => operationId === name);
const shared = ({ parameters }) => parameters.flatMap(({ $ref }) => $ref?.split('/').at(-1) ?? []);

test('each route is one operation, with a name of its own', () => {
  const names = operations.map(({ operationId }) => operationId);
  expect([...new Set(names)].sort()).toEqual(ROUTES.map(({ name }) => name).sort());
});

test('each part of a path is a required parameter', () => {
  for (const { path, parameters } of operations) {
    const declared = parameters.filter((each) => each.in === 'path' && each.required);
    const parts = path.match(/(?<=\{)\w+/g) ?? [];
    expect([path, ...declared.map(({ name }) => name).sort()]).toEqual([path, ...parts.sort()]);
  }
});

test('a number in a query keeps its type, its limits and its default', () => {
  const schema = { type: 'integer', minimum: 1, maximum: 500, default: 100 };
  expect(named('listProducts').parameters[0]).toEqual({
    in: 'query',
    name: 'limit',
    required: false,
    schema,
  });
});

test('a body is required only if an empty one is refused', () => {
  expect(named('addToCart').requestBody.required).toBe(true);
  expect(named('checkOut').requestBody.required).toBe(false);
});

test('only a command takes an idempotency key, and a notice takes a signature', () => {
  expect(shared(named('checkOut'))).toEqual(['IdempotencyKey', 'Position', 'CorrelationId']);
  expect(shared(named('importCatalog'))).toEqual(['IdempotencyKey', 'Position', 'CorrelationId']);
  expect(shared(named('replayEvents'))).toEqual(['Position', 'CorrelationId']);
  expect(shared(named('sendNotice'))).toEqual(['WebhookId', 'WebhookTimestamp', 'CorrelationId']);
  expect(named('sendNotice').security).toEqual([{ warehouse: [] }]);
  expect(named('sendStripeEvent').security).toEqual([{ stripe: [] }]);
});

test('a schema whose sides differ is two components, and the others are one', () => {
  const schemas = new NamedSchemas('draft-2020-12');
  schemas.describe(checkoutOptions, 'output');
  schemas.describe(z.object({ options: checkoutOptions }), 'input');
  const { CheckoutOptions, CheckoutOptionsInput, ...others } = schemas.components;
  expect(CheckoutOptions.required).toEqual(['onShortage']);
  expect(CheckoutOptionsInput.required).toBeUndefined();
  expect(Object.keys(others)).toEqual(['ShippingAddress', 'ShortageChoice']);
});
