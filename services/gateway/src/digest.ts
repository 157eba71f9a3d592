import { hash } from 'node:crypto';

/** 132 bits in base64url: past guessing or colliding, and short enough to put in every event. */
export const DIGEST_LENGTH = 22;

export function digest(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, DIGEST_LENGTH);
}
