import { SEARCH_LIMITS, type SearchMatch, type SearchRequest } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { exactly } from '../words/lexemes.ts';
import { conditionsFor, kindsFor } from './filters.ts';
import { select, type Bind } from './select.ts';
import type { Term } from './terms.ts';

type Kind = SearchMatch['kind'];

/** A match, with what the facets count. */
export interface Candidate {
  kind: Kind;
  id: string;
  category: string | null;
  subcategory: string | null;
  location: string | null;
  condition: string | null;
  format: string | null;
  listingType: string | null;
}

const COLUMNS = {
  product: `
    category_id AS category, NULL AS subcategory, NULL AS location, NULL AS condition,
    NULL AS format, NULL AS "listingType"`,
  listing: `
    category_id AS category, subcategory_id AS subcategory, location_id AS location, condition,
    format, listing_type AS "listingType"`,
};

/** Best first: by premium level, then by how well the words match, then the newest. */
export async function candidatesFor(
  reader: Reader,
  request: SearchRequest,
  terms: Term[],
): Promise<Candidate[]> {
  const kinds = kindsFor(request);
  if (kinds.length === 0) return [];
  return select<Candidate>(reader, (bind) => {
    const parts = kinds.map((kind) => matchesOf(kind, request, terms, reader.nowMs(), bind));
    return `
      SELECT kind, id, category, subcategory, location, condition, format, "listingType"
      FROM (${parts.join(' UNION ALL ')}) AS candidates
      ORDER BY premium DESC, score DESC, sequence DESC`;
  });
}

/** One more than the limit is fetched, to tell this. */
export function isTruncated(candidates: Candidate[]): boolean {
  const listingCount = candidates.filter(({ kind }) => kind === 'listing').length;
  return Math.max(listingCount, candidates.length - listingCount) > SEARCH_LIMITS.matches;
}

/** Only the newest matches are ranked, with further places for those likely to rank first. */
function matchesOf(
  kind: Kind,
  request: SearchRequest,
  terms: Term[],
  nowMs: number,
  bind: Bind,
): string {
  const query = (operator: string, of: (term: Term) => string): string =>
    `${bind(terms.map((term) => `(${of(term)})`).join(operator))}::tsquery`;
  const filters = conditionsFor(kind, request, bind);
  const hasWords = terms.length > 0;
  const matching = hasWords ? `words @@ ${query('&', (term) => term.inTextOrCategory)}` : 'true';
  const newest = (limit: number, ...conditions: string[]): string => `(
    SELECT * FROM ${kind}s WHERE ${[...conditions, ...filters].join(' AND ')}
    ORDER BY sequence DESC LIMIT ${limit})`;
  const { matches, preferredMatches } = SEARCH_LIMITS;
  const groups = [newest(matches + 1, matching)];
  let [score, premium] = ['0', '0'];
  if (hasWords) {
    groups.push(newest(preferredMatches, `title_words @@ ${query('&', (term) => term.inText)}`));
    score = `
      ts_rank(words, ${query('|', (term) => term.inTextOrCategory)})
      + ts_rank(title_words, ${query('|', (term) => exactly(term.word))}, 1)`;
  }
  if (kind === 'listing') {
    const isPremium = `premium_until_ms > ${bind(nowMs)}`;
    groups.push(newest(preferredMatches, matching, isPremium));
    premium = `
      CASE WHEN ${isPremium} THEN array_position('{bronze,silver,gold}', premium_level) ELSE 0 END`;
  }
  return `(
    SELECT DISTINCT ON (sequence)
      '${kind}' AS kind, id, sequence, ${premium} AS premium, ${score} AS score, ${COLUMNS[kind]}
    FROM (${groups.join(' UNION ALL ')}) AS matches)`;
}
