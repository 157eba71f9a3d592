import { v5 } from 'uuid';

/** Changing it would change ids that the outside world already has. */
const NAMESPACE = 'c1f0a6de-5b0e-4c57-9d3a-7e41b8f2a960';

/** The same UUID each time that a decision is made, as it is again after a restore. */
export function derivedId(...parts: (string | number)[]): string {
  return v5(JSON.stringify(parts), NAMESPACE);
}
