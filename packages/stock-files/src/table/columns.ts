const LONGEST_HEADING = 300;

export interface Column {
  index: number;
  /** As the file has it. */
  heading: string;
}

/** What is left of a name without case, accents, spaces and punctuation. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}?]/gu, '');
}

/** A heading also answers to its name without a remark, as in `Quantity (pcs)`. */
export function headingKeys(heading: string): string[] {
  const name = heading.slice(0, LONGEST_HEADING);
  return [nameKey(name), nameKey(name.replace(/[([][^()[\]]*[)\]]\s*$/, ''))];
}

/** Every column that has one of these names, in the order of the names. */
export function findColumns(columns: readonly Column[], names: readonly string[]): Column[] {
  const keyed = columns.map((column) => ({ column, keys: headingKeys(column.heading) }));
  const found = names
    .map(nameKey)
    .flatMap((key) => [
      ...keyed.filter(({ keys }) => keys[0] === key),
      ...keyed.filter(({ keys }) => keys[1] === key),
    ]);
  return [...new Set(found.map(({ column }) => column))];
}

/** The column with the first of these names that the file has, whatever its case and spacing. */
export function findColumn(
  columns: readonly Column[],
  names: readonly string[],
): Column | undefined {
  return findColumns(columns, names)[0];
}
