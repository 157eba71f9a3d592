import { LIMITS } from '@holdfast/contracts';
import type { Shortage, StatusPage, StatusReport } from '../adapter.ts';
import { fieldsOf, quote, readable, readId } from '../rows/cells.ts';
import { readNumber, readTime, UNREADABLE } from '../rows/cells.ts';

type Warn = (problem: string) => void;

const STATUSES = ['accepted', 'allocated', 'shipped', 'cancelled'] as const;
const ONLY_ACCEPTED = 'It counts as accepted and no more';

/** A report that is only partly readable still proves acceptance, which releases no stock. */
export function readStatusReports(written: readonly unknown[]): StatusPage {
  const warnings: string[] = [];
  const reports = written.flatMap((report) => {
    const fields = fieldsOf(report);
    const warn: Warn = (problem) =>
      warnings.push(`The report on order ${quote(fields.id ?? null)} ${problem}.`);
    return readReport(fields, warn) ?? [];
  });
  return { reports, warnings };
}

function readReport(fields: Record<string, unknown>, warn: Warn): StatusReport | null {
  const submissionId = readable(readId(fields.id));
  if (submissionId === null) {
    warn('is left out: it has no readable id');
    return null;
  }
  const timeOf = (name: string): number | null => {
    const timeMs = readTime(fields[name], Math.ceil);
    if (timeMs === UNREADABLE) {
      warn(`has ${name} ${quote(fields[name])}; expected epoch milliseconds. It is ignored`);
    }
    return readable(timeMs);
  };
  const accepted: StatusReport = {
    submissionId,
    status: 'accepted',
    updatedAtMs: timeOf('updatedAt'),
    allocatedAtMs: null,
    shortages: [],
  };
  const status = STATUSES.find((known) => known === fields.status);
  if (status === undefined) {
    const expected = `expected one of ${STATUSES.join(', ')}`;
    warn(`has the status ${quote(fields.status ?? null)}; ${expected}. ${ONLY_ACCEPTED}`);
    return accepted;
  }
  const shortages = readShortages(fields.shortages ?? []);
  if (shortages === null && status !== 'cancelled') {
    warn(`has unreadable shortages; expected [{id, batchId, quantity}]. ${ONLY_ACCEPTED}`);
    return accepted;
  }
  return { ...accepted, status, allocatedAtMs: timeOf('allocatedAt'), shortages: shortages ?? [] };
}

function readShortages(written: unknown): Shortage[] | null {
  if (!Array.isArray(written)) return null;
  const shortages = written.map(readShortage);
  if (!shortages.every((shortage) => shortage !== null)) return null;
  return shortages.filter(({ quantity }) => quantity > 0);
}

function readShortage(written: unknown): Shortage | null {
  const fields = fieldsOf(written);
  const itemId = readable(readId(fields.id));
  const batchId = readId(fields.batchId);
  const quantity = readable(readNumber(fields.quantity));
  if (itemId === null || batchId === UNREADABLE || quantity === null) return null;
  if (quantity < 0 || quantity > LIMITS.unitsInBatch) return null;
  // A unit that is partly missing cannot be sent.
  return { itemId, batchId, quantity: Math.ceil(quantity) };
}
