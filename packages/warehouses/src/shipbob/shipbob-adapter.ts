import type { ShipBobWarehouseSettings } from '@holdfast/contracts';
import { z } from 'zod';
import type {
  AdapterContext,
  CancelAnswer,
  OutboundOrder,
  SnapshotPage,
  StatusPage,
  SubmitAnswer,
  WarehouseAdapter,
} from '../adapter.ts';
import { JsonApi } from '../requests/json-api.ts';
import { followCursors } from '../requests/pages.ts';
import { httpDateMs } from '../requests/retry-after.ts';
import { WarehouseError } from '../warehouse-error.ts';
import { addressProblem, orderBody } from './order-body.ts';
import { readOrderReports } from './order-reports.ts';
import { levelsBody, readLevels } from './stock-levels.ts';

const ORDERS_IN_PAGE = 250;
const DUPLICATE = /existing ReferenceId/i;
/** These speak of the address that we call, and not of the order. */
const NO_SUCH_ROUTE = new Set([404, 405, 410]);

const foundOrder = z.object({
  id: z.int(),
  reference_id: z.string().nullish(),
  status: z.unknown().optional(),
});
const cancellation = z.object({
  status: z.enum(['Success', 'Failure', 'PartialSuccess']),
  canceled_shipment_results: z.array(z.object({ is_success: z.boolean() })).nullish(),
});

/** Speaks ShipBob's dated API, as one channel of one account. */
export class ShipBobAdapter implements WarehouseAdapter {
  private readonly api: JsonApi;

  constructor(
    private readonly settings: ShipBobWarehouseSettings,
    private readonly context: AdapterContext,
  ) {
    const { baseUrl, accessToken, channelId, requestTimeout: timeoutMs } = settings;
    const headers = { authorization: `Bearer ${accessToken}`, shipbob_channel_id: channelId };
    const retryAfterHeader = 'x-retry-after';
    this.api = new JsonApi({ baseUrl, headers, timeoutMs, retryAfterHeader }, context);
  }

  pull(): AsyncIterable<SnapshotPage> {
    const path = this.path('/inventory-level');
    const first = `IsActive=true&PageSize=${this.settings.pageSize}`;
    let rowsBefore = 0;
    return followCursors('inventory', (search = first) => {
      const query = Object.fromEntries(new URLSearchParams(search));
      return this.api.call({ method: 'GET', path, query }, async (answer) => {
        const { items, next } = await answer.json(levelsBody);
        const page = {
          asOfMs: null,
          fetchedMs: httpDateMs(answer.header('date') ?? ''),
          // The count may be from any moment of the lag before the request.
          requestedAtMs: answer.requestedAtMs - this.settings.countLag,
          receivedAtMs: this.context.nowMs(),
          ...readLevels(items, rowsBefore),
        };
        rowsBefore += items.length;
        return { page, rowCount: items.length, nextCursor: next };
      });
    });
  }

  async submit(order: OutboundOrder): Promise<SubmitAnswer> {
    const problem = addressProblem(order);
    if (problem !== null) return { outcome: 'refused', reason: problem };
    const body = orderBody(order, this.settings.shippingMethod);
    const personal = Object.values(order.shippingAddress ?? {}).map((value) => value.trim());
    const refusal = await this.api.call(
      { method: 'POST', path: this.path('/order'), body, personal },
      async (answer) => {
        if (answer.ok) return null;
        const reason = await answer.describe();
        if (!NO_SUCH_ROUTE.has(answer.status)) return { status: answer.status, reason };
        throw new WarehouseError('notDone', `${reason} Check its baseUrl and apiVersion.`);
      },
    );
    if (refusal === null) return { outcome: 'accepted' };
    // A repeat shares its 422 with other faults, and its wording is not promised.
    const { status, reason } = refusal;
    const isRepeat =
      status === 422 && (DUPLICATE.test(reason) || (await this.find(order.submissionId)));
    return isRepeat ? { outcome: 'duplicate' } : { outcome: 'refused', reason };
  }

  reportsSince(updatedSinceMs: number): AsyncIterable<StatusPage> {
    // The filter is "later than".
    const since = new Date(Math.max(0, updatedSinceMs - 1)).toISOString();
    return followCursors('list of orders', (number = '1') => {
      const query = { LastUpdateStartDate: since, Page: number, Limit: `${ORDERS_IN_PAGE}` };
      return this.api.call({ method: 'GET', path: this.path('/order'), query }, async (answer) => {
        const orders = await answer.json(z.array(z.unknown()));
        const totalPages = Number(answer.header('total-pages'));
        const more = orders.length >= ORDERS_IN_PAGE || totalPages > Number(number);
        const nextCursor = more ? `${Number(number) + 1}` : null;
        return { page: readOrderReports(orders), rowCount: orders.length, nextCursor };
      });
    });
  }

  async cancel(submissionId: string): Promise<CancelAnswer> {
    const order = await this.find(submissionId);
    if (!order) return 'unknownOrder';
    if (order.status === 'Cancelled') return 'cancelled';
    const path = this.path(`/order/${order.id}:cancel`);
    return this.api.call<CancelAnswer>({ method: 'POST', path }, async (answer) => {
      if (answer.status === 422) return 'tooLate';
      // A 200 can be a failure, and an order is cancelled only if all of its shipments are.
      const { status, canceled_shipment_results: results } = await answer.json(cancellation);
      const whole = status === 'Success' && (results ?? []).every((each) => each.is_success);
      return whole ? 'cancelled' : 'tooLate';
    });
  }

  private find(submissionId: string): Promise<z.output<typeof foundOrder> | undefined> {
    const query = { ReferenceIds: submissionId };
    return this.api.call({ method: 'GET', path: this.path('/order'), query }, async (answer) => {
      const orders = await answer.json(z.array(foundOrder));
      return orders.find((order) => order.reference_id === submissionId);
    });
  }

  private path(route: string): string {
    return `/${this.settings.apiVersion}${route}`;
  }
}
