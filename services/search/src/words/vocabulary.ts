import { event } from '@holdfast/contracts';
import { defineTable, type Draft } from '@holdfast/runtime/rules';

const MIN_LENGTH = 3;

/** What a typo may be corrected to. A word stays when its last use goes, and then finds nothing. */
export const vocabulary = defineTable<{ word: string }>({
  name: 'vocabulary',
  key: ['word'],
  opens: { WORD_LEARNED: ({ word }) => ({ word }) },
});

/** A number that is nearly right is another number. */
export function isCorrectable(word: string): boolean {
  return word.length >= MIN_LENGTH && /\p{L}.*\p{L}/u.test(word);
}

export function learn(draft: Draft, words: string[]): void {
  const unknown = [...new Set(words)].filter(
    (word) => isCorrectable(word) && !draft.get(vocabulary, word),
  );
  draft.record(...unknown.map((word) => event('WORD_LEARNED', { word })));
}
