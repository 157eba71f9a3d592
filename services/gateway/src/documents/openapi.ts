import { STATUS_CODES } from 'node:http';
import type { z } from 'zod';
import { SERVED_TYPES } from '../media/served-file.ts';
import type { Route } from '../routes/route.ts';
import {
  REQUEST_HEADERS,
  requestHeadersOf,
  RESPONSE_HEADERS,
  securityOf,
  SECURITY_SCHEMES,
  successHeadersOf,
} from './headers.ts';
import { NamedSchemas } from './named-schemas.ts';
import { describeRefusal, problem, refusalsOf } from './refusals.ts';

const INFO = {
  title: 'Holdfast',
  version: '1',
  description: [
    'Inventory that never oversells, however slow the warehouse.',
    "Times are ISO 8601, and money is a whole number of the currency's minor unit. A SKU or " +
      'barcode works wherever a product id does. After a 503 or a lost connection, send a write ' +
      'again with the same `Idempotency-Key`.',
    'Events and live updates are in [/asyncapi.json](/asyncapi.json).',
  ].join('\n\n'),
};

const BYTES = { schema: { type: 'string', format: 'binary' } };

export function openApiDocument(routes: readonly Route[]): object {
  const schemas = new NamedSchemas('draft-2020-12', { problem });
  const problemReference = schemas.describe(problem, 'output');
  // Responses go first, so that they get the plain names.
  const described = routes.map((route) => ({ route, responses: responsesOf(route, schemas) }));
  const paths: Record<string, Record<string, object>> = {};
  for (const { route, responses } of described) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    (paths[path] ??= {})[route.method.toLowerCase()] = {
      operationId: route.name,
      summary: route.summary,
      tags: [tagOf(route)],
      security: securityOf(route),
      parameters: [...parametersOf(route, schemas), ...requestHeadersOf(route)],
      requestBody: requestBodyOf(route, schemas),
      responses,
    };
  }
  const refusals = routes.flatMap(refusalsOf).sort((a, b) => a.status - b.status);
  const tags = [...new Set(routes.map(tagOf))];
  return {
    openapi: '3.1.0',
    info: INFO,
    tags: tags.sort((a, b) => Number(isAdmin(a)) - Number(isAdmin(b))).map((name) => ({ name })),
    paths,
    components: {
      schemas: schemas.components,
      responses: Object.fromEntries(
        refusals.map((refusal) => [refusal.name, describeRefusal(refusal, problemReference)]),
      ),
      parameters: REQUEST_HEADERS,
      headers: RESPONSE_HEADERS,
      securitySchemes: SECURITY_SCHEMES,
    },
  };
}

function responsesOf(route: Route, schemas: NamedSchemas): Record<number, object> {
  const responses: Record<number, object> = {};
  const content = contentOf(route, schemas);
  for (const status of route.statuses) {
    const description = STATUS_CODES[status];
    responses[status] = { description, headers: successHeadersOf(route), content };
  }
  for (const { status, name } of refusalsOf(route)) {
    responses[status] = { $ref: `#/components/responses/${name}` };
  }
  return responses;
}

function contentOf(route: Route, schemas: NamedSchemas): object {
  if (route.servesFile) return Object.fromEntries(SERVED_TYPES.map((type) => [type, BYTES]));
  const schema = schemas.describe(route.response, 'output');
  return { [route.mediaType?.split(';')[0] ?? 'application/json']: { schema } };
}

function parametersOf(route: Route, schemas: NamedSchemas): object[] {
  const fieldsIn = (place: string, schema: z.ZodType | undefined): object[] =>
    schema ? schemas.fieldsOf(schema).map((field) => ({ in: place, ...field })) : [];
  if (route.access === 'probe') return [];
  const query = route.access === 'signed' ? undefined : route.query;
  return [...fieldsIn('path', route.params), ...fieldsIn('query', query)];
}

function requestBodyOf(route: Route, schemas: NamedSchemas): object | undefined {
  if (route.access === 'probe') return undefined;
  if (route.access !== 'signed' && route.takesFile) {
    return { required: true, content: { 'application/octet-stream': BYTES } };
  }
  if (!route.body) return undefined;
  return {
    // An absent body reads as an empty object.
    required: !route.body.safeParse({}).success,
    content: { 'application/json': { schema: schemas.describe(route.body, 'input') } },
  };
}

/** `/v1/cart/items` is under `cart`, and `/v1/admin/stock/:id` under `admin/stock`. */
function tagOf({ path }: Route): string {
  return /^\/v1\/((?:admin\/)?[^/]+)/.exec(path)?.[1] ?? 'probes';
}

function isAdmin(tag: string): boolean {
  return tag.startsWith('admin/');
}
