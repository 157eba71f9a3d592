import fc from 'fast-check';
import { farDate, misfit, oddCursor, oddName, oddText } from './odd-values.ts';
import { seldom, textOfLength, unstorableText } from './odd-values.ts';

export interface Sources {
  /** Resolves a `$ref`. */
  follow(part);
  /** By field name, values that get a request past its lookups. */
  known: Record<string, unknown[]>;
  receiverUrl: string;
}

/** Mostly the oddest values that a JSON Schema allows, and now and then one that it does not. */
export function valuesOf(reference, name: string, sources: Sources): fc.Arbitrary<unknown> {
  const schema = sources.follow(reference);
  if (/url$/i.test(name) || schema.format === 'uri') return urls(sources.receiverUrl);
  const odd = seldom(25, fitting(schema, name, sources), misfit);
  const known = Object.hasOwn(sources.known, name) ? sources.known[name] : [];
  return known.length > 0 && schema.type !== 'array'
    ? seldom(5, fc.constantFrom(...known), odd)
    : odd;
}

/** The shop connects to a URL that it accepts, so each is the receiver's own or no URL at all. */
function urls(receiverUrl: string) {
  return seldom(
    4,
    fc.oneof(oddText, unstorableText, textOfLength(1_900)).map((end) => `${receiverUrl}/${end}`),
    fc.oneof(oddText, unstorableText).filter((text) => !URL.canParse(text)),
  );
}

function fitting(schema, name: string, sources: Sources): fc.Arbitrary<unknown> {
  const forms =
    schema.anyOf ??
    schema.oneOf ??
    (Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : null);
  if (forms) return fc.oneof(...forms.map((form) => fitting(sources.follow(form), name, sources)));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if ('const' in schema) return fc.constant(schema.const);
  switch (schema.type) {
    case 'object':
      return objects(schema, sources);
    case 'array': {
      const item = valuesOf(schema.items, name, sources);
      const full = item.map((each) => Array(schema.maxItems ?? 100).fill(each));
      const short = fc.array(item, { minLength: schema.minItems ?? 0, maxLength: 3 });
      return seldom(
        10,
        short,
        full.filter(([each]) => JSON.stringify(each).length < 1_000),
      );
    }
    case 'string':
      if (schema.format === 'date-time') return farDate;
      if (schema.format === 'uuid') return fc.uuid();
      if (name === 'cursor') return fc.oneof(oddCursor, oddText);
      return seldom(4, oddText, textOfLength(schema.maxLength ?? 300));
    case 'integer':
    case 'number': {
      const { minimum: min = -Number.MAX_SAFE_INTEGER, maximum: max = 2 ** 53 - 1 } = schema;
      const fractions = schema.type === 'number' ? [5e-324, 1e-7, 1 / 3] : [];
      const inner = [1, 2, 3, -1, 2 ** 31, ...fractions].filter((n) => n >= min && n <= max);
      return fc.constantFrom(min, max, max, ...inner);
    }
    case 'boolean':
      return fc.boolean();
    case 'null':
      return fc.constant(null);
    default:
      return misfit;
  }
}

function objects({ properties = {}, required = [], additionalProperties }, sources: Sources) {
  // With a third of many fields, hardly a request would be valid.
  const oneIn = Object.keys(properties).length > 15 ? 6 : 3;
  const fields = Object.entries(properties).map(([name, schema]) => {
    const field = valuesOf(schema, name, sources).map((value) => [[name, value]]);
    if (required.includes(name)) return seldom(50, field, fc.constant([]));
    return seldom('not' in sources.follow(schema) ? 30 : oneIn, fc.constant([]), field);
  });
  const further = fc
    .tuple(seldom(4, oddName, fc.oneof(oddText, unstorableText)), oddText)
    .map((one) => [one]);
  return fc
    .tuple(...fields, seldom(additionalProperties?.type ? 2 : 40, fc.constant([]), further))
    .map((entries) => Object.fromEntries(entries.flat()));
}
