import type { Request } from 'express';
import type { Answer, Premises } from '../warehouse/protocol.ts';
import { invalidInput, refusal } from './errors.ts';
import { fulfillmentOrder, orderInFull, statusOf, wholeSecondMs } from './fulfillment-orders.ts';
import { Paging } from './paging.ts';
import { MARKETPLACE_ID, orderRequest, ordersQuery, summariesQuery } from './requests.ts';
import { summariesOf } from './summaries.ts';

const BAD_TOKEN = refusal(400, 'The nextToken is unknown or has expired');
const DONE: Answer = { status: 200, body: {} };

/** What each of Amazon's operations does to the books, and answers. */
export class Operations {
  private readonly counts: Paging;
  private readonly reports: Paging;
  private cached: { summaries: ReturnType<typeof summariesOf>; atMs: number } | null = null;

  constructor(private readonly premises: Premises) {
    this.counts = new Paging(premises.options.pageSize);
    this.reports = new Paging(premises.options.pageSize);
  }

  summaries(request: Request): Answer {
    const { data: query, error } = summariesQuery.safeParse(request.query);
    if (error) return invalidInput(error);
    const page = this.counts.page(query.nextToken, this.premises.clock.nowMs(), () =>
      this.lateSummaries().map(({ inventoryDetails, ...summary }) =>
        query.details === 'true' ? { ...summary, inventoryDetails } : summary,
      ),
    );
    if (!page) return BAD_TOKEN;
    const { rows: inventorySummaries, nextToken } = page;
    const granularity = { granularityType: 'Marketplace', granularityId: MARKETPLACE_ID };
    const pagination = nextToken === undefined ? undefined : { nextToken };
    return { status: 200, body: { payload: { granularity, inventorySummaries }, pagination } };
  }

  create(request: Request): Answer {
    const { books, clock } = this.premises;
    const { data: order, error } = orderRequest.safeParse(request.body);
    if (error) return invalidInput(error);
    const idsBySku = new Map(books.count().map(({ sku, id }) => [sku, id]));
    const items = [];
    for (const { sellerSku: sku, quantity } of order.items) {
      const id = idsBySku.get(sku);
      if (id === undefined) return refusal(400, `The SKU ${sku} is not known`);
      items.push({ id, sku, quantity });
    }
    const { sellerFulfillmentOrderId: id, displayableOrderId: nabisOrderId } = order;
    const incoming = { id, nabisOrderId, items, shippingAddress: order.destinationAddress };
    if (books.accept(incoming, clock.stampChange()) === 'accepted') return DONE;
    // Amazon documents no answer to a repeat, so this one gives nothing away.
    return refusal(400, 'The request is not valid');
  }

  get({ params }: Request): Answer {
    const order = this.premises.books.orders().find(({ id }) => id === params.id);
    if (!order) return refusal(404, 'There is no such order');
    return { status: 200, body: { payload: orderInFull(order) } };
  }

  list(request: Request): Answer {
    const { books, clock } = this.premises;
    const { data: query, error } = ordersQuery.safeParse(request.query);
    if (error) return invalidInput(error);
    const sinceMs = query.queryStartDate === undefined ? 0 : Date.parse(query.queryStartDate);
    const page = this.reports.page(query.nextToken, clock.nowMs(), () =>
      books
        .orders()
        .filter(({ updatedAt }) => wholeSecondMs(updatedAt) >= sinceMs)
        .map(fulfillmentOrder),
    );
    if (!page) return BAD_TOKEN;
    const payload = { fulfillmentOrders: page.rows, nextToken: page.nextToken };
    return { status: 200, body: { payload } };
  }

  cancel({ params }: Request): Answer {
    const { books, clock } = this.premises;
    const order = books.orders().find(({ id }) => id === params.id);
    if (!order) return refusal(404, 'There is no such order');
    if (order.status !== 'accepted') return refusal(400, `The order is ${statusOf(order)}`);
    books.cancel(order.id, clock.stampChange());
    return DONE;
  }

  /** A count is served again until it is `countLagMs` old, with nothing to show its age. */
  private lateSummaries(): ReturnType<typeof summariesOf> {
    const { books, clock, options } = this.premises;
    const nowMs = clock.stampCount();
    if (!this.cached || Math.abs(nowMs - this.cached.atMs) >= options.countLagMs) {
      this.cached = { summaries: summariesOf(books, nowMs), atMs: nowMs };
    }
    return this.cached.summaries;
  }
}
