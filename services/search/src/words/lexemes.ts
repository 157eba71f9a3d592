import { wordsOf } from './words.ts';

/** Of one text. It keeps a row well within what Postgres allows a tsvector. */
const MAX_WORDS = 1000;
const MIN_PREFIX_LENGTH = 2;

export function indexedWords(text: string): string[] {
  return wordsOf(text).slice(0, MAX_WORDS);
}

/** A listing has its category's id among its words, so that a new name changes no listing. */
export function categoryLexeme(categoryId: string): string {
  return `#${categoryId}`;
}

/** A tsvector as text. A match of weight A counts most, and one of D least. */
export function toVector(byWeight: Partial<Record<'A' | 'B' | 'D', string[]>>): string {
  return Object.entries(byWeight)
    .flatMap(([weight, lexemes], index) =>
      lexemes.map((lexeme) => `${exactly(lexeme)}:${index + 1}${weight}`),
    )
    .join(' ');
}

/** These two give parts of a tsquery. */
export function exactly(lexeme: string): string {
  return `'${lexeme.replace(/['\\]/g, '\\$&')}'`;
}

export function startingWith(word: string): string {
  return word.length < MIN_PREFIX_LENGTH ? exactly(word) : `${exactly(word)}:*`;
}
