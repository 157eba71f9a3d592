import {
  invalidField,
  type AttributeDefinition,
  type ListingFacts,
  type Problem,
} from '@holdfast/contracts';

/** Where nothing is defined, anything goes. Of two definitions of a name, the later one holds. */
export function attributeFault(
  definitions: AttributeDefinition[],
  attributes: ListingFacts['attributes'],
): Problem | null {
  if (definitions.length === 0) return null;
  const defined = new Map(definitions.map((definition) => [definition.name, definition]));
  for (const [name, value] of Object.entries(attributes)) {
    const definition = defined.get(name);
    const fault = definition
      ? valueFault(definition, value)
      : `The category has no such attribute. It has ${[...defined.keys()].join(', ')}`;
    if (fault !== null) return invalidField(`attributes.${name}`, fault);
  }
  const missing = [...defined.values()].find(
    ({ name, required }) => required && !Object.hasOwn(attributes, name),
  );
  return missing ? invalidField(`attributes.${missing.name}`, 'The category requires it') : null;
}

function valueFault({ type, options }: AttributeDefinition, value: unknown): string | null {
  const got = JSON.stringify(value);
  if (typeof value !== type) return `Expected a ${type}, got ${got}`;
  if (!options || options.some((option) => option === value)) return null;
  return `Expected one of ${options.join(', ')}, got ${got}`;
}
