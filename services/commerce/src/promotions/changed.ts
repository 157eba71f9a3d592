/** A field that is left out stays as it was. */
export function changed<Terms extends object>(
  terms: Terms,
  changes: { [Field in keyof Terms]?: Terms[Field] | undefined },
): Terms {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...terms, ...Object.fromEntries(given) };
}
