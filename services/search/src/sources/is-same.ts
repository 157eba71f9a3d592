/** Whether a row has these values already, so that there is nothing to record. */
export function isSame<Values extends object>(row: Values | undefined, values: Values): boolean {
  return (
    row !== undefined &&
    (Object.keys(values) as (keyof Values)[]).every(
      (key) => JSON.stringify(row[key]) === JSON.stringify(values[key]),
    )
  );
}
