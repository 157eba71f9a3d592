import { event } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { adjustments } from '../adjustments/adjustments.ts';
import { departures, uncommitted } from '../commitments/departures.ts';
import { isSameBatch, type BatchName } from '../stock/picks.ts';
import { stock } from '../stock/stock.ts';
import { includes, mayInclude } from './inclusion.ts';
import { countedAt } from './snapshots.ts';

/** Stops counting each order, notice and write-off that its batch's count now includes. */
export function dropIncluded(draft: Draft, productId: string): void {
  const { awaited = [] } = draft.get(departures, productId) ?? {};
  const { notices = [], writeOffs = [] } = draft.get(adjustments, productId) ?? {};
  if (awaited.length + notices.length + writeOffs.length === 0) return;
  for (const batch of existing(draft, stock, productId).batches) {
    const count = countedAt(draft, batch);
    if (!count) continue;
    const isOwn = (each: BatchName): boolean => isSameBatch(batch, each);
    for (const departure of awaited.filter(isOwn)) {
      if (!includes(count, departure.moment)) continue;
      draft.record(uncommitted(productId, departure, 'included'));
    }
    for (const { moment, ...notice } of notices.filter(isOwn)) {
      const isIncluded = notice.quantityDelta > 0 ? mayInclude : includes;
      if (isIncluded(count, moment)) draft.record(event('NOTICE_INCLUDED', notice));
    }
    for (const { moment, ...writeOff } of writeOffs.filter(isOwn)) {
      if (includes(count, moment)) draft.record(event('WRITE_OFF_INCLUDED', writeOff));
    }
  }
}
