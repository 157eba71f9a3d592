import { LIMITS, storable } from '@holdfast/contracts';

const REASON_FIELDS = ['detail', 'message', 'error', 'errors', 'reason', 'title'];
const MAX_DEPTH = 4;
/** Anything shorter tells nothing, and would be found inside ordinary words. */
const MIN_CONCEALED_LENGTH = 3;
const WORD = new RegExp(`[\\p{L}\\p{M}\\p{N}]{${MIN_CONCEALED_LENGTH},}`, 'gu');

export interface Concealed {
  secrets: readonly string[];
  personal: readonly string[];
}

/**
 * The warehouse's words in an error's body, as one short line. Reasons are logged for ever, so
 * whatever the warehouse quotes of our secrets and of a customer's address is left out.
 */
export function reasonIn(body: string, { secrets, personal }: Concealed): string {
  // A warehouse may quote a surname or a street alone.
  const words = new Set(personal.flatMap((value) => value.toLowerCase().match(WORD) ?? []));
  const reason = [...secrets, ...personal]
    .filter((value) => value.length >= MIN_CONCEALED_LENGTH)
    .sort((a, b) => b.length - a.length)
    .reduce((text, value) => text.replace(anyCase(value), '***'), wordsOf(body))
    .replace(WORD, (word) => (words.has(word.toLowerCase()) ? '***' : word));
  return storable(reason.replace(/[\s\p{Control}]+/gu, ' ').trim(), LIMITS.nameLength);
}

function wordsOf(body: string): string {
  try {
    return messagesIn(JSON.parse(body), MAX_DEPTH).join('; ');
  } catch {
    const isMarkup = body.trimStart().startsWith('<');
    return isMarkup ? '' : body;
  }
}

function messagesIn(value: unknown, depth: number): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null || depth === 0) return [];
  const fields = value as Record<string, unknown>;
  const named = REASON_FIELDS.filter((name) => name in fields).map((name) => fields[name]);
  const parts = named.length > 0 ? named : Object.values(fields);
  return parts.flatMap((part) => messagesIn(part, depth - 1));
}

function anyCase(literal: string): RegExp {
  return new RegExp(literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
}
