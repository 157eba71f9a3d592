import { searchable, type TaxonomyFilter } from '@holdfast/contracts';

type Wanted = TaxonomyFilter[string];

export function hasText(value: string | null, wanted: Wanted): boolean {
  return passes(value, wanted, (text, part) => searchable(text).includes(searchable(part)));
}

export function hasId(value: string | null, wanted: Wanted): boolean {
  return passes(value, wanted, (id, other) => id === other);
}

function passes(
  value: string | null,
  wanted: Wanted,
  test: (value: string, wanted: string) => boolean,
): boolean {
  if (wanted === undefined) return true;
  return wanted.some((each) =>
    each === null || each === 'null' ? value === null : value !== null && test(value, each),
  );
}
