import { isDeepStrictEqual } from 'node:util';

/**
 * What Holdfast is `given` must still be accepted, and mean the same. What it has `sent` must
 * still be there, in no new form. Readers are told to expect new fields and new values of an enum.
 */
export type Direction = 'given' | 'sent';

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
/** Which of two is the stricter cannot be told, so any other value counts as a break. */
const FORMS = ['pattern', 'format', 'multipleOf', 'uniqueItems'];

/** Compares JSON Schemas of two documents, which hold what the schemas refer to. */
export class SchemaComparison {
  readonly #documents;

  constructor(released: object, present: object) {
    this.#documents = { released, present };
  }

  /** A sentence for each break. */
  breaks(released, present, direction: Direction, at: string): string[] {
    const before = formsOf(released, this.#documents.released);
    const after = formsOf(present, this.#documents.present);
    const lost = before.flatMap((form) => {
      const attempts = after
        .filter((each) => (direction === 'given' ? covers(each, form) : covers(form, each)))
        .map((each) => this.#formBreaks(form, each, direction, at))
        .sort((a, b) => a.length - b.length);
      // To stop sending null asks nothing new of a reader.
      if (attempts.length === 0 && direction === 'sent' && form.type === 'null') return [];
      return attempts[0] ?? [`${at} can no longer be ${form.type ?? 'anything'}`];
    });
    if (direction === 'given') return lost;
    const strange = after.filter((form) => !before.some((each) => covers(each, form)));
    return [...lost, ...strange.map(({ type }) => `${at} may now be ${type ?? 'anything'}`)];
  }

  #formBreaks(before, after, direction: Direction, at: string): string[] {
    const inner = (key: string) =>
      [before[key], after[key]].some((each) => typeof each === 'object') && before[key] !== false
        ? this.breaks(before[key] ?? {}, after[key] ?? {}, direction, `${at}[${key}]`)
        : [];
    return [
      ...valueBreaks(before, after, direction).map((fault) => `${at} ${fault}`),
      ...this.#fieldBreaks(before, after, direction, at),
      ...['items', 'additionalProperties', 'propertyNames'].flatMap(inner),
    ];
  }

  #fieldBreaks(before, after, direction: Direction, at: string): string[] {
    const kept = Object.entries(before.properties ?? {}).flatMap(([name, schema]) =>
      after.properties?.[name] === undefined
        ? [`${at}.${name} is gone`]
        : this.breaks(schema, after.properties[name], direction, `${at}.${name}`),
    );
    const [was, is] = [before.required ?? [], after.required ?? []];
    const changed =
      direction === 'given'
        ? missing(is, was).map((name) => `${at}.${name} is now required`)
        : missing(was, is)
            .filter((name) => after.properties?.[name] !== undefined)
            .map((name) => `${at}.${name} may now be left out`);
    return [...kept, ...changed];
  }
}

export const missing = (wanted: unknown[], from: unknown[]) =>
  wanted.filter((each) => !from.some((other) => isDeepStrictEqual(each, other)));

function valueBreaks(before, after, direction: Direction): string[] {
  const differs = (key) => !isDeepStrictEqual(before[key], after[key]);
  const lostValues = after.enum ? missing(before.enum ?? [], after.enum) : [];
  const lost = lostValues.map((value) => `has lost the value ${JSON.stringify(value)}`);
  const changed =
    direction === 'sent'
      ? FORMS.filter((key) => before[key] !== undefined && differs(key))
      : [
          ...FORMS.filter((key) => after[key] !== undefined && differs(key)),
          ...LOWER_BOUNDS.filter((key) => after[key] > (before[key] ?? -Infinity)),
          ...UPPER_BOUNDS.filter((key) => after[key] < (before[key] ?? Infinity)),
          ...(after.enum && !before.enum ? ['enum'] : []),
          ...(before.default !== undefined && differs('default') ? ['default'] : []),
          ...(isClosed(after) && !isClosed(before) ? ['additionalProperties'] : []),
        ];
  return [...lost, ...changed.map((key) => `has a new ${key}: ${JSON.stringify(after[key])}`)];
}

const isClosed = (form) => form.additionalProperties === false;

function covers({ type: wide }, { type: narrow }) {
  return wide === undefined || wide === narrow || (wide === 'number' && narrow === 'integer');
}

/** The alternatives that a schema allows, each with at most one type and no reference. */
function formsOf(schema, document) {
  const { $ref, anyOf, oneOf, allOf, const: only, ...own } = schema;
  if (only !== undefined) own.enum = [only];
  const conditions = [
    ...($ref ? [formsOf(document.components.schemas[$ref.split('/').at(-1)], document)] : []),
    ...(allOf ?? []).map((part) => formsOf(part, document)),
    ...[anyOf, oneOf].filter(Boolean).map((all) => all.flatMap((one) => formsOf(one, document))),
    [own.type].flat().map((type) => (type === undefined ? own : { ...own, type })),
  ];
  return conditions.reduce((forms, next) => forms.flatMap((a) => next.map((b) => both(a, b))));
}

function both(one, other) {
  const properties = { ...one.properties, ...other.properties };
  const required = [...new Set([...(one.required ?? []), ...(other.required ?? [])])];
  return { ...one, ...other, properties, required };
}
