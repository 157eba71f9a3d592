import type { LoggedEvent, Pick } from '@holdfast/contracts';
import { everyPage, rowId } from '@holdfast/runtime/rules';
import type { AuditContext, ListQuery, Reader } from '@holdfast/runtime/rules';
import { committedLines, type CommittedLine } from '../commitments/committed-lines.ts';
import { holds } from '../holds/holds.ts';
import { claimHolds } from '../sellers/claim-holds.ts';
import { summed } from '../stock/picks.ts';
import { stock } from '../stock/stock.ts';
import { movedBy, NO_CLAIMS, totalsAgainstClaims, type Claims } from './totals.ts';

const MAX_LOOKS = 5;
const PAGE_EVENTS = 1000;

/** One pass over the tables finds the suspects, among them every product that sold meanwhile. */
export async function* auditTotals({ reader, signal }: AuditContext): AsyncGenerator<string> {
  const claims = await readClaims(reader, null);
  for await (const page of everyPage(reader, stock, 'id', ({ product }) => product.productId)) {
    for (const { product, batches } of page) {
      const { productId } = product;
      const own = claims.get(productId) ?? NO_CLAIMS;
      claims.delete(productId);
      if (totalsAgainstClaims(productId, batches, own, NO_CLAIMS) === null) continue;
      signal.throwIfAborted();
      yield* lookCloser(reader, productId);
    }
  }
  for (const productId of claims.keys()) yield* lookCloser(reader, productId);
}

/** Looks until the product is at rest, or is off by more than its sales meanwhile can explain. */
async function* lookCloser(reader: Reader, productId: string): AsyncGenerator<string> {
  for (let looks = 0; looks < MAX_LOOKS; looks++) {
    const [last] = await reader.events({ subject: productId, descending: true, limit: 1 });
    // Not `get`: the cache learns of a commit a moment after the log shows it.
    const [state] = await reader.list(stock, { where: { id: productId }, orderBy: 'id', limit: 1 });
    const claims = (await readClaims(reader, productId)).get(productId) ?? NO_CLAIMS;
    const moved = movedBy(await eventsAfter(reader, productId, last?.position ?? 0));
    const fault = totalsAgainstClaims(productId, state?.batches ?? [], claims, moved);
    if (fault !== null) yield fault;
    if (fault !== null || moved.held.length + moved.committed.length === 0) return;
  }
}

/** By product: of one, or of all. */
async function readClaims(reader: Reader, only: string | null): Promise<Map<string, Claims>> {
  const claims = new Map<string, Claims>();
  const add = (tally: keyof Claims, line: { productId: string; picks: Pick[] }): void => {
    const known = claims.get(line.productId) ?? NO_CLAIMS;
    claims.set(line.productId, { ...known, [tally]: summed([...known[tally], ...line.picks]) });
  };
  const ofHolds: ListQuery['where'] = only === null ? {} : { product_ids: [only] };
  const ofLines: ListQuery['where'] = only === null ? {} : { product_id: only };
  for (const table of [holds, claimHolds]) {
    for await (const page of everyPage(reader, table, 'id', ({ cartId }) => cartId, ofHolds)) {
      for (const line of page.flatMap(({ lines }) => lines)) add('held', line);
    }
  }
  const idOf = ({ productId, orderId }: CommittedLine): string => rowId(productId, orderId);
  for await (const page of everyPage(reader, committedLines, 'id', idOf, ofLines)) {
    for (const line of page) add('committed', line);
  }
  return claims;
}

async function eventsAfter(reader: Reader, subject: string, after: number): Promise<LoggedEvent[]> {
  const page = await reader.events({ subject, after, limit: PAGE_EVENTS });
  const last = page[PAGE_EVENTS - 1];
  return last ? [...page, ...(await eventsAfter(reader, subject, last.position))] : page;
}
