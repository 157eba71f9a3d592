import { LIMITS, ProblemError, storable } from '@holdfast/contracts';
import { z } from 'zod';

const MAX_DEPTH = 16;
const MAX_VALUES = 10 * LIMITS.lines;
const MAX_FIELDS_NAMED = 100;
const MAX_FIELDS_IN_DETAIL = 5;

type Part = 'path' | 'query' | 'body';

interface Fault {
  path: PropertyKey[];
  message: string;
}

/** Returns the parsed value, or throws a problem that names each field at fault. */
export function validate<Value>(schema: z.ZodType<Value>, value: unknown, part: Part): Value {
  const excess = findExcess(value, 0, { values: 0 });
  if (excess) throw invalid([excess], part);
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw invalid(result.error.issues.flatMap(faultsOf), part);
}

/** A schema reports on every element before it checks a length, so its work is bounded first. */
function findExcess(value: unknown, depth: number, count: { values: number }): Fault | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth >= MAX_DEPTH) return { path: [], message: `Nested over ${MAX_DEPTH} levels deep` };
  if (Array.isArray(value) && value.length > LIMITS.lines) {
    return { path: [], message: `Expected at most ${LIMITS.lines} items, got ${value.length}` };
  }
  for (const [key, inner] of Object.entries(value)) {
    if (++count.values > MAX_VALUES) return { path: [], message: `Over ${MAX_VALUES} values` };
    if (key === '__proto__') return { path: [key], message: 'Not allowed as a name' };
    const fault = findExcess(inner, depth + 1, count);
    if (fault) return { ...fault, path: [Array.isArray(value) ? Number(key) : key, ...fault.path] };
  }
  return undefined;
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: [...issue.path, key], message: 'Unknown field' }));
  }
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [issue];
  // The form that knows most of the fields sent is the one that was meant.
  const meant = issue.errors.reduce((a, b) => (unknownFields(b) < unknownFields(a) ? b : a));
  return meant
    .flatMap(faultsOf)
    .map(({ path, message }) => ({ path: [...issue.path, ...path], message }));
}

function unknownFields(issues: z.core.$ZodIssue[]): number {
  return issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys' && issue.path.length === 0 ? issue.keys : [],
  ).length;
}

function invalid(faults: Fault[], part: Part): ProblemError {
  const errors = faults.slice(0, MAX_FIELDS_NAMED).map(({ path, message }) => ({
    field: path.length === 0 ? part : storable(z.core.toDotPath(path), LIMITS.idLength),
    message,
  }));
  const detail = errors
    .slice(0, MAX_FIELDS_IN_DETAIL)
    .map(({ field, message }) => `${field}: ${message}`)
    .join('; ');
  return new ProblemError({ code: 'INVALID_REQUEST', detail, errors });
}
