import { invalidField, ProblemError, type Settings } from '@holdfast/contracts';
import type { Reader, Service } from '@holdfast/runtime/rules';
import { Archive } from './archive.io.ts';
import { explainPresent } from './explain-present.ts';
import { explainPast, historyOf } from './past-stock.ts';

const DEFAULT_SPAN_MS = 24 * 3600e3;
/** The rest of a request's time is for the answer to say that more is needed. */
const SHARE_OF_TIMEOUT = 0.8;

export function explanationQueries({ api }: Settings): Service['queries'] {
  // Each term as the writer has its own reader, since the log may have been restored between two.
  const archives = new WeakMap<Reader, Archive>();
  const archiveOf = (reader: Reader): Archive => {
    const archive =
      archives.get(reader) ?? new Archive(reader, api.requestTimeout * SHARE_OF_TIMEOUT);
    archives.set(reader, archive);
    return archive;
  };
  return {
    EXPLAIN_STOCK(reader, { productId, atMs }) {
      if (atMs === undefined || atMs > reader.nowMs()) return explainPresent(reader, productId);
      return archiveOf(reader).walk(productId, (walks) => explainPast(walks, atMs));
    },
    GET_STOCK_HISTORY(reader, { productId, points, ...asked }) {
      if ((asked.fromMs ?? -Infinity) > (asked.toMs ?? reader.nowMs())) {
        throw new ProblemError(invalidField('from', 'Expected a time before the end of the span'));
      }
      const toMs = Math.min(asked.toMs ?? Infinity, reader.nowMs());
      return archiveOf(reader).walk(productId, (walks) => {
        const fromMs = asked.fromMs ?? Math.max(walks.sinceMs, toMs - DEFAULT_SPAN_MS);
        return historyOf(walks, { fromMs: Math.min(fromMs, toMs), toMs, points });
      });
    },
  };
}
