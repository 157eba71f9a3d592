import type { Readable } from 'node:stream';
import { ProblemError } from '@holdfast/contracts';
import { unavailable } from '@holdfast/runtime';

export interface StoredBytes {
  stream: Readable;
  byteCount: number;
}

/** Keeps bytes under keys that the gateway makes. No part of a key is a user's own text. */
export interface Store {
  put(key: string, bytes: Buffer): Promise<void>;
  open(key: string): Promise<StoredBytes | null>;
  /** Succeeds if there is no such key. */
  remove(key: string): Promise<void>;
}

/** Callers see the reason, so it must name no path or address. */
export function storeFailure(reason: string): ProblemError {
  return new ProblemError(unavailable(`The store of files failed (${reason}).`));
}

export function errorCodeOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return 'unknown';
  if ('code' in error && typeof error.code === 'string') return error.code;
  if ('cause' in error) return errorCodeOf(error.cause);
  return error instanceof Error ? error.name : 'unknown';
}
