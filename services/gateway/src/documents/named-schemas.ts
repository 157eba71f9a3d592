import { isDeepStrictEqual } from 'node:util';
import * as contracts from '@holdfast/contracts';
import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** A caller writes the `input` of a schema, where a field with a default may be left out. */
export type Side = 'input' | 'output';

const NAMED_KINDS = new Set(['object', 'union', 'enum']);

/**
 * Turns zod schemas into JSON Schema. Those that the contracts export become components, under
 * the name of the export. If the two sides of one differ, the later gets its side as a suffix.
 */
export class NamedSchemas {
  private readonly names = z.registry<{ id: string }>();
  private readonly found = new Map<string, JsonSchema>();

  constructor(
    private readonly target: 'draft-2020-12' | 'draft-07',
    furtherNames: Record<string, z.ZodType> = {},
  ) {
    for (const [name, value] of Object.entries<unknown>({ ...furtherNames, ...contracts })) {
      if (value instanceof z.ZodType && NAMED_KINDS.has(value.type) && !this.names.has(value)) {
        this.names.add(value, { id: capitalized(name) });
      }
    }
  }

  get components(): Record<string, JsonSchema> {
    return Object.fromEntries([...this.found].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  describe(schema: z.ZodType, side: Side): JsonSchema {
    const { root, definitions } = this.convert(schema, side);
    return this.link(root, definitions, side);
  }

  /** The fields of an object, such as a query, which is itself no component. */
  fieldsOf(schema: z.ZodType): { name: string; required: boolean; schema: JsonSchema }[] {
    const { root, definitions } = this.convert(schema, 'input');
    const object = root.$ref === undefined ? root : definitions[nameIn(root.$ref)];
    if (object?.type !== 'object') throw new Error('Parameters must be declared as one object.');
    return Object.entries(object.properties ?? {}).map(([name, field]) => ({
      name,
      required: object.required?.includes(name) ?? false,
      schema: this.link(field as JsonSchema, definitions, 'input'),
    }));
  }

  private convert(
    schema: z.ZodType,
    side: Side,
  ): { root: JsonSchema; definitions: Record<string, JsonSchema> } {
    // Inside an array, a named schema is referred to like any other.
    const converted = z.toJSONSchema(z.array(schema), {
      target: this.target,
      io: side,
      metadata: this.names,
      override: ({ zodSchema, jsonSchema }) => adjust(zodSchema, jsonSchema, side),
    });
    const definitions = converted.$defs ?? converted.definitions ?? {};
    return { root: converted.items as JsonSchema, definitions: definitions as never };
  }

  /** Points each reference at a component. `within` ends the descent of a recursive schema. */
  private link(
    schema: JsonSchema,
    definitions: Record<string, JsonSchema>,
    side: Side,
    within: string[] = [],
  ): JsonSchema {
    const componentFor = (name: string): string => {
      if (within.includes(name)) return name;
      const linked = this.link(definitions[name] ?? {}, definitions, side, [...within, name]);
      const free = [name, name + capitalized(side)].find((candidate) =>
        isDeepStrictEqual(this.found.get(candidate) ?? linked, linked),
      );
      if (free === undefined) throw new Error(`Different schemas are named ${name}.`);
      this.found.set(free, linked);
      return free;
    };
    return JSON.parse(JSON.stringify(schema), (key, value: unknown) =>
      key === '$ref' && typeof value === 'string'
        ? `#/components/schemas/${componentFor(nameIn(value))}`
        : value,
    ) as JsonSchema;
  }
}

function adjust(schema: z.core.$ZodTypes, json: z.core.JSONSchema.BaseSchema, side: Side): void {
  const { def } = schema._zod;
  const description = z.globalRegistry.get(schema)?.description;
  if (description !== undefined) json.description = description;
  // zod leaves out the default of a value that is read from text.
  if (def.type === 'default') json.default = def.defaultValue;
  // A later release may add fields to what it sends.
  if (side === 'output' && json.additionalProperties === false) delete json.additionalProperties;
  // These say nothing that the type or the format does not, and viewers make examples of them.
  if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum;
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
  if (['date-time', 'date', 'uuid'].includes(json.format ?? '')) delete json.pattern;
}

function nameIn(reference: string): string {
  return reference.slice(reference.lastIndexOf('/') + 1);
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
