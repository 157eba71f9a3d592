import { isDeepStrictEqual } from 'node:util';
import { invalidField, LIMITS, ProblemError } from '@holdfast/contracts';
import { z } from 'zod';
import { takesIdempotencyKey } from '../documents/headers.ts';
import type { JsonSchema } from '../documents/named-schemas.ts';
import type { Asked } from '../http/pipeline.ts';
import type { CallerRoute } from '../routes/route.ts';

const KEY = 'idempotencyKey';
const KEY_SCHEMA: JsonSchema = {
  type: 'string',
  maxLength: LIMITS.idLength,
  description: 'Any unique text. A call that is repeated with it takes effect only once.',
};

interface Fields {
  properties: Record<string, JsonSchema>;
  required: string[];
}

/** A route's path, query and body as one flat object. A body that is no object is `body`. */
export class ToolArguments {
  readonly schema: Fields & { type: 'object' };
  private readonly inPath: string[];
  private readonly inQuery: string[];
  private readonly isBodyWhole: boolean;

  constructor(private readonly route: CallerRoute) {
    const [path, query, body] = [route.params, route.query, route.body].map((part): JsonSchema =>
      part ? described(part) : { type: 'object' },
    );
    const [ofPath, ofQuery, ofBody] = [path, query, body].map((part) => part && fieldsOf(part));
    this.inPath = Object.keys(ofPath?.properties ?? {});
    this.inQuery = Object.keys(ofQuery?.properties ?? {});
    this.isBodyWhole = !ofBody;
    const parts = [
      ofBody ?? { properties: { body: body ?? {} }, required: ['body'] },
      ofQuery,
      ofPath,
    ];
    const properties = Object.fromEntries(
      parts.flatMap((part) => Object.entries(part?.properties ?? {})),
    );
    if (takesIdempotencyKey(route)) properties[KEY] = KEY_SCHEMA;
    const required = [...new Set(parts.flatMap((part) => part?.required ?? []))];
    this.schema = { type: 'object', properties, required };
  }

  /** What belongs nowhere goes where the route's own validation will name it. */
  sort({ [KEY]: key, ...given }: Record<string, unknown>): Asked {
    if (key !== undefined && typeof key !== 'string') {
      throw new ProblemError(invalidField(KEY, 'Expected text, such as a UUID'));
    }
    const placeOf = (name: string): 'path' | 'query' | 'body' => {
      if (this.inPath.includes(name)) return 'path';
      return this.route.method === 'GET' || this.inQuery.includes(name) ? 'query' : 'body';
    };
    const at = (place: string): [string, unknown][] =>
      Object.entries(given).filter(([name]) => placeOf(name) === place);
    const asText = (place: string): Record<string, unknown> =>
      Object.fromEntries(at(place).map(([name, value]) => [name, asInUrl(value)]));
    const body = this.isBodyWhole ? given.body : Object.fromEntries(at('body'));
    return { params: asText('path'), query: asText('query'), readBody: () => body, key };
  }
}

function described(schema: z.ZodType): JsonSchema {
  const json = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  delete json.$schema;
  return json;
}

/** Clients want an object at the top, so the forms of a union are merged. */
function fieldsOf(schema: JsonSchema): Fields | undefined {
  if (schema.type === 'object') {
    const properties = (schema.properties ?? {}) as Fields['properties'];
    return { properties, required: schema.required ?? [] };
  }
  const forms = (schema.anyOf ?? schema.oneOf ?? []).flatMap((form) => fieldsOf(form) ?? []);
  if (forms.length === 0) return undefined;
  const properties: Fields['properties'] = {};
  for (const [name, field] of forms.flatMap((form) => Object.entries(form.properties))) {
    const known = properties[name] ?? field;
    properties[name] = isDeepStrictEqual(known, field) ? field : { anyOf: [known, field] };
  }
  const isNeeded = (name: string): boolean => forms.every((form) => form.required.includes(name));
  return { properties, required: Object.keys(properties).filter(isNeeded) };
}

function asInUrl(value: unknown): unknown {
  const asText = (item: unknown): unknown =>
    item === null || typeof item === 'number' || typeof item === 'boolean' ? String(item) : item;
  return Array.isArray(value) ? value.map(asText) : asText(value);
}
