import type { Reader } from '@holdfast/runtime/rules';

const TIMEOUT_MS = 3000;

/** Gives the placeholder that stands for a value. */
export type Bind = (value: unknown) => string;

export function select<Row>(reader: Reader, write: (bind: Bind) => string): Promise<Row[]> {
  const values: unknown[] = [];
  const text = write((value) => `$${values.push(value)}`);
  return reader.select<Row>({ text, values, timeoutMs: TIMEOUT_MS });
}
