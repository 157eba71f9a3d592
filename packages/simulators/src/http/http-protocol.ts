import express, { type Request, type Router } from 'express';
import { z } from 'zod';
import type { Books } from '../books/books.ts';
import type { Batch, BookedOrder } from '../books/records.ts';
import { Listings } from '../warehouse/listings.ts';
import type { Options } from '../warehouse/options.ts';
import type { Answer, Premises, Protocol, Serve, WrittenWarehouse } from '../warehouse/protocol.ts';
import type { WarehouseClock } from '../warehouse/warehouse-clock.ts';

const MAX_ORDER_BYTES = 32 * 1024 * 1024;

const name = z.string().min(1);

const incomingOrder = z.object({
  id: name,
  nabisOrderId: name,
  items: z
    .array(
      z.object({
        id: name,
        sku: name.nullish(),
        batchId: name.nullish(),
        quantity: z.int().min(1),
      }),
    )
    .min(1),
  shippingAddress: z.unknown().optional(),
});

const refusal = (status: number, error: string): Answer => ({ status, body: { error } });

const UNKNOWN_CURSOR = refusal(400, 'The cursor is unknown or has expired. Start again without it');

/** What each route of the `http` warehouse protocol does to the books, and answers. */
export class HttpProtocol implements Protocol {
  readonly refusal = refusal;
  private readonly books: Books;
  private readonly clock: WarehouseClock;
  private readonly options: Options;
  private readonly counts: Listings<object>;
  private readonly reports: Listings<object>;

  constructor({ books, clock, options }: Premises) {
    this.books = books;
    this.clock = clock;
    this.options = options;
    this.counts = new Listings(options.pageSize);
    this.reports = new Listings(options.pageSize);
  }

  addRoutes(router: Router, serve: Serve): void {
    const json = express.json({ limit: MAX_ORDER_BYTES });
    router.get('/api/v1/inventory', serve('inventory', this.inventory.bind(this)));
    router.post('/order', json, serve('order', this.order.bind(this)));
    if (!this.options.orderStatus) return;
    router.get('/api/v1/orders', serve('orders', this.orders.bind(this)));
    router.post('/order/:id/cancel', serve('cancel', this.cancel.bind(this)));
  }

  throttled(waitMs: number): Answer {
    const headers = { 'retry-after': String(Math.ceil(waitMs / 1000)) };
    return { ...refusal(429, 'Too many requests'), headers };
  }

  settings(baseUrl: string): WrittenWarehouse {
    return { id: 'main', adapter: 'http', baseUrl, orderStatus: this.options.orderStatus };
  }

  private inventory({ query: { cursor } }: Request): Answer {
    const page =
      typeof cursor === 'string'
        ? this.counts.next(cursor)
        : this.counts.first({
            rows: this.books.count().map(toRow),
            asOfMs: this.clock.stampCount(),
          });
    if (!page) return UNKNOWN_CURSOR;
    const times = { asOfTimestamp: page.asOfMs, fetchedTimestamp: this.clock.nowMs() };
    return { status: 200, body: { items: page.rows, ...times, nextCursor: page.nextCursor } };
  }

  private order(request: Request): Answer {
    const order = incomingOrder.safeParse(request.body);
    if (!order.success) return refusal(400, z.prettifyError(order.error));
    const outcome = this.books.accept(order.data, this.clock.stampChange());
    const status = outcome === 'accepted' ? 201 : this.options.repeatStatus;
    return { status, body: { id: order.data.id, outcome } };
  }

  private orders({ query: { cursor, updatedSince = '0' } }: Request): Answer {
    const sinceMs = Number(updatedSince);
    if (Number.isNaN(sinceMs)) return refusal(400, 'updatedSince must be epoch milliseconds');
    const page =
      typeof cursor === 'string'
        ? this.reports.next(cursor)
        : this.reports.first({ rows: this.reportsSince(sinceMs), asOfMs: this.clock.nowMs() });
    if (!page) return UNKNOWN_CURSOR;
    return { status: 200, body: { orders: page.rows, nextCursor: page.nextCursor } };
  }

  private cancel(request: Request): Answer {
    const id = String(request.params.id);
    switch (this.books.cancel(id, this.clock.stampChange())) {
      case 'cancelled':
        return { status: 200, body: { id, status: 'cancelled' } };
      case 'tooLate':
        return refusal(409, `Order ${id} is allocated already`);
      case 'unknownOrder':
        return refusal(404, `There is no order ${id}`);
    }
  }

  private reportsSince(sinceMs: number): object[] {
    return this.books
      .orders()
      .filter((order) => order.updatedAt >= sinceMs)
      .sort((a, b) => a.updatedAt - b.updatedAt)
      .map(toReport);
  }
}

function toRow(batch: Batch): object {
  return { ...batch, expiresAt: batch.expiresAt ?? undefined };
}

function toReport({ id, status, updatedAt, allocatedAt, shortages }: BookedOrder): object {
  return {
    id,
    status,
    updatedAt,
    allocatedAt: allocatedAt ?? undefined,
    shortages: shortages.length > 0 ? shortages : undefined,
  };
}
