import { v4 as uuid, validate } from 'uuid';

const STORE_KEY = 'holdfast.sessionId';

/** The part of `localStorage` that keeps a guest's id. */
export interface SessionStore {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

/** The id is made here, so that even a guest's first write can carry an idempotency key. */
export function guestSessionId(store: SessionStore | null | undefined): string {
  const made = uuid();
  try {
    const keeper = store === undefined ? pageStore() : store;
    const kept = keeper?.getItem(STORE_KEY);
    if (kept && validate(kept)) return kept;
    keeper?.setItem(STORE_KEY, made);
  } catch {
    // A browser may forbid storage. The guest then lasts as long as the client does.
  }
  return made;
}

/** A server may have a `localStorage` too, and there all its shoppers would share one cart. */
function pageStore(): SessionStore | undefined {
  const scope = globalThis as { document?: unknown; localStorage?: SessionStore };
  return scope.document === undefined ? undefined : scope.localStorage;
}
