import { parse, type ParsedUrlQuery } from 'node:querystring';
import { invalidField, ProblemError } from '@holdfast/contracts';

/** Ids are exact text, so nothing is guessed at and no parameter is dropped. */
export function parseQueryString(written: string | null): ParsedUrlQuery {
  try {
    decodeURIComponent(written ?? '');
  } catch {
    throw badEncoding('query');
  }
  return parse(written ?? '', '&', '=', { maxKeys: 0 });
}

export function badEncoding(part: 'path' | 'query'): ProblemError {
  return new ProblemError(invalidField(part, 'Expected percent-encoded UTF-8. Write % as %25'));
}
