import type { Reader } from '@holdfast/runtime/rules';
import { categoryLexeme, exactly, startingWith } from '../words/lexemes.ts';
import { slipsOf } from '../words/slips.ts';
import { isCorrectable } from '../words/vocabulary.ts';
import { select } from './select.ts';

const CATEGORIES_FOR_WORD = 100;
const CORRECTIONS_FOR_WORD = 8;
/** A shorter word with two slips in it is more likely another word. */
const MIN_LENGTH_FOR_TRIGRAMS = 7;
const MIN_SIMILARITY = 0.4;

/** One word of a query. Each of the others is a tsquery. */
export interface Term {
  word: string;
  inText: string;
  inTextOrCategory: string;
}

export function termsAsTyped(reader: Reader, words: string[]): Promise<Term[]> {
  return withCategories(
    reader,
    words.map((word) => ({ word, inText: startingWith(word) })),
  );
}

/** Replaces the words that nothing has. Null if no word has a correction. */
export async function correctedTerms(reader: Reader, terms: Term[]): Promise<Term[] | null> {
  const spellings = [];
  let isCorrected = false;
  for (const term of terms) {
    const isSuspect = isCorrectable(term.word) && !(await isInUse(reader, term));
    const corrections = isSuspect ? await correctionsOf(reader, term.word) : [];
    if (isSuspect && corrections.length === 0) return null;
    isCorrected ||= isSuspect;
    spellings.push(isSuspect ? { ...term, inText: corrections.map(exactly).join(' | ') } : term);
  }
  return isCorrected ? withCategories(reader, spellings) : null;
}

async function withCategories(
  reader: Reader,
  spellings: Omit<Term, 'inTextOrCategory'>[],
): Promise<Term[]> {
  if (spellings.length === 0) return [];
  const rows = await select<{ ids: string[] }>(
    reader,
    (bind) => `
      SELECT ARRAY(
        SELECT id FROM categories WHERE words @@ term::tsquery
        ORDER BY id LIMIT ${CATEGORIES_FOR_WORD}
      ) AS ids
      FROM unnest(${bind(spellings.map(({ inText }) => inText))}::text[])
        WITH ORDINALITY AS terms (term, place)
      ORDER BY place`,
  );
  return spellings.map(({ word, inText }, index) => {
    const inCategories = (rows[index]?.ids ?? []).map(categoryLexeme).map(exactly);
    return { word, inText, inTextOrCategory: [inText, ...inCategories].join(' | ') };
  });
}

/** Unless it is materialized, the planner may read a whole table in hope of an early match. */
async function isInUse(reader: Reader, term: Term): Promise<boolean> {
  const rows = await select(reader, (bind) => {
    const query = `${bind(term.inTextOrCategory)}::tsquery`;
    return `
      WITH uses AS MATERIALIZED (
        SELECT id FROM products WHERE words @@ ${query}
        UNION ALL
        SELECT id FROM listings WHERE words @@ ${query}
      )
      SELECT id FROM uses LIMIT 1`;
  });
  return rows.length > 0;
}

/** Trigrams miss a slip in a short word, so those are looked up first, and by name. */
async function correctionsOf(reader: Reader, word: string): Promise<string[]> {
  const best = async (condition: string, ...values: unknown[]): Promise<string[]> => {
    const rows = await select<{ id: string }>(reader, (bind) => {
      [word, ...values].forEach(bind);
      return `
        SELECT id FROM vocabulary WHERE ${condition}
        ORDER BY public.similarity(id, $1) DESC, id LIMIT ${CORRECTIONS_FOR_WORD}`;
    });
    return rows.map(({ id }) => id);
  };
  const near = await best('id = ANY ($2)', slipsOf(word));
  if (near.length > 0 || word.length < MIN_LENGTH_FOR_TRIGRAMS) return near;
  return best(`
    id OPERATOR(public.%) $1 AND public.similarity(id, $1) >= ${MIN_SIMILARITY}
    AND abs(length(id) - length($1)) <= 2`);
}
