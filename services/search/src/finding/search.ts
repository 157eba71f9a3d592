import { invalidField, ProblemError, SEARCH_LIMITS } from '@holdfast/contracts';
import type { SearchMatches, SearchRequest } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { wordsOf } from '../words/words.ts';
import { candidatesFor, isTruncated, type Candidate } from './candidates.ts';
import { facetsOf } from './facets.ts';
import { showListing, showProduct } from './show-match.ts';
import { correctedTerms, termsAsTyped } from './terms.ts';

/** The cursor is the number of results on the pages before. */
export async function search(
  reader: Reader,
  request: SearchRequest,
  currency: string,
): Promise<SearchMatches> {
  const { cursor = '0', limit } = request;
  if (!/^\d{1,6}$/.test(cursor)) {
    throw new ProblemError(invalidField('cursor', "Expected a page's nextCursor"));
  }
  const { candidates, corrected } = await find(reader, request);
  const end = Number(cursor) + limit;
  return reader.read((view) => ({
    data: candidates
      .slice(Number(cursor), end)
      .map(({ kind, id }) =>
        kind === 'listing' ? showListing(view, id) : showProduct(view, id, currency),
      )
      .filter((match) => match !== undefined),
    nextCursor: end < candidates.length ? String(end) : null,
    total: candidates.length,
    truncated: isTruncated(candidates),
    corrected,
    facets: facetsOf(view, candidates),
  }));
}

/** A blank query matches everything, and one of nothing but signs matches nothing. */
async function find(
  reader: Reader,
  request: SearchRequest,
): Promise<{ candidates: Candidate[]; corrected: boolean }> {
  const { q = '' } = request;
  const words = wordsOf(q).slice(0, SEARCH_LIMITS.queryWords);
  if (words.length === 0 && q.trim() !== '') return { candidates: [], corrected: false };
  const terms = await termsAsTyped(reader, words);
  const asTyped = await candidatesFor(reader, request, terms);
  const corrections = asTyped.length === 0 ? await correctedTerms(reader, terms) : null;
  if (!corrections) return { candidates: asTyped, corrected: false };
  const candidates = await candidatesFor(reader, request, corrections);
  return { candidates, corrected: candidates.length > 0 };
}
