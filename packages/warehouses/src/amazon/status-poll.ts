import { z } from 'zod';
import type { StatusPage, StatusReport } from '../adapter.ts';
import { followCursors } from '../requests/pages.ts';
import { fieldsOf, quote, readable, readId } from '../rows/cells.ts';
import { readLatestMs, SECOND_MS } from './amazon-clock.ts';
import { lookUp, ORDERS_PATH } from './booked-order.ts';
import { nextToken } from './next-token.ts';
import { LINE_STATUSES, PLAIN_STATUSES, plainReport, reportOn } from './order-status.ts';
import type { SellingPartnerApi } from './selling-partner-api.ts';

const ONLY_ACCEPTED = 'It counts as accepted and no more.';

const listBody = z.object({
  payload: z.object({ fulfillmentOrders: z.array(z.unknown()).nullish(), nextToken }),
});

interface Listed {
  submissionId: string;
  status: string;
  updatedAtMs: number | null;
}

/** Amazon's list has no lines, so some of its orders cost a request each. */
export class StatusPoll {
  /** What the lines said, kept while an order stays on the list unchanged, since polls overlap. */
  private settled = new Map<string, StatusReport>();

  constructor(private readonly api: SellingPartnerApi) {}

  async *reportsSince(updatedSinceMs: number): AsyncGenerator<StatusPage> {
    const toLookUp = new Map<string, Listed>();
    for await (const orders of this.list(updatedSinceMs)) {
      const page: StatusPage = { reports: [], warnings: [] };
      for (const order of orders) {
        const listed = readListed(order);
        if (!listed) page.warnings.push('An order is left out: it has no readable id.');
        else if (LINE_STATUSES.has(listed.status)) toLookUp.set(JSON.stringify(listed), listed);
        else addPlainReport(page, listed);
      }
      yield page;
    }
    // Only now, because a page's token would expire meanwhile.
    this.settled = new Map([...this.settled].filter(([key]) => toLookUp.has(key)));
    for (const [key, listed] of toLookUp) yield await this.readLines(key, listed);
  }

  private async readLines(key: string, listed: Listed): Promise<StatusPage> {
    const known = this.settled.get(key);
    if (known) return { reports: [known], warnings: [] };
    const { submissionId, updatedAtMs } = listed;
    const order = await lookUp(this.api, submissionId);
    if (typeof order === 'string') {
      const problem = `The order ${quote(submissionId)} is listed, but is ${order} when asked for.`;
      const reports = [plainReport(submissionId, 'accepted', updatedAtMs)];
      return { reports, warnings: [`${problem} ${ONLY_ACCEPTED}`] };
    }
    const report = reportOn(submissionId, order);
    if (report.status !== 'accepted') this.settled.set(key, report);
    return { reports: [report], warnings: [] };
  }

  private list(updatedSinceMs: number): AsyncIterable<unknown[]> {
    // Reports are dated at the end of their second, and Amazon compares with its start.
    const since = new Date(Math.floor(updatedSinceMs / SECOND_MS) * SECOND_MS);
    return followCursors('list of orders', (cursor) => {
      const query = { queryStartDate: since.toISOString(), nextToken: cursor };
      const request = { operation: 'list', method: 'GET', path: ORDERS_PATH, query } as const;
      return this.api.call(request, async (answer) => {
        const { payload } = await answer.json(listBody);
        const page = payload.fulfillmentOrders ?? [];
        return { page, rowCount: page.length, nextCursor: payload.nextToken };
      });
    });
  }
}

function readListed(order: unknown): Listed | null {
  const { sellerFulfillmentOrderId, fulfillmentOrderStatus, statusUpdatedDate } = fieldsOf(order);
  const submissionId = readable(readId(sellerFulfillmentOrderId));
  if (submissionId === null) return null;
  const status = readable(readId(fulfillmentOrderStatus))?.toLowerCase() ?? '';
  return { submissionId, status, updatedAtMs: readLatestMs(statusUpdatedDate) };
}

function addPlainReport(page: StatusPage, { submissionId, status, updatedAtMs }: Listed): void {
  const known = PLAIN_STATUSES.get(status);
  page.reports.push(plainReport(submissionId, known ?? 'accepted', updatedAtMs));
  if (known) return;
  const problem = `The order ${quote(submissionId)} has the unknown status ${quote(status)}.`;
  page.warnings.push(`${problem} ${ONLY_ACCEPTED}`);
}
