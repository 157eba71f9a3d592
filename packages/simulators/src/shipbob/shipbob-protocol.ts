import express, { type Request, type Router } from 'express';
import { Listings } from '../warehouse/listings.ts';
import type { Answer, Premises, Protocol, Serve, WrittenWarehouse } from '../warehouse/protocol.ts';
import { send } from '../warehouse/traffic.ts';
import { levelsQuery, messagesByField, newOrder, ordersQuery } from './requests.ts';
import { levelsOf, orderView } from './views.ts';

const VERSION = '2026-01';
const ACCESS_TOKEN = 'simulated-shipbob-token';
const CHANNEL_ID = 100;
const MAX_ORDER_BYTES = 32 * 1024 * 1024;

/** The part of ShipBob's API that the adapter uses, as ShipBob's documents describe it. */
export class ShipBobProtocol implements Protocol {
  /** By the size of their pages. */
  private readonly counts = new Map<number, Listings<object>>();

  constructor(private readonly premises: Premises) {}

  addRoutes(router: Router, serve: Serve): void {
    const json = express.json({ limit: MAX_ORDER_BYTES });
    router.use((request, response, next) => {
      if (request.get('authorization') === `Bearer ${ACCESS_TOKEN}`) next();
      else send(response, this.refusal(401, 'The token is missing or wrong'));
    });
    router.get(`/${VERSION}/inventory-level`, serve('inventory', this.levels.bind(this)));
    router.post(`/${VERSION}/order`, json, serve('order', this.order.bind(this)));
    router.get(`/${VERSION}/order`, serve('orders', this.orders.bind(this)));
    router.post(`/${VERSION}/order/:id\\:cancel`, serve('cancel', this.cancel.bind(this)));
  }

  refusal(status: number, message: string): Answer {
    return { status, body: { '': [message] } };
  }

  throttled(waitMs: number): Answer {
    const seconds = Math.ceil(waitMs / 1000);
    return {
      status: 429,
      headers: { 'x-retry-after': `${seconds}`, 'x-remaining-calls': '0' },
      body: { statusCode: 429, message: `Too many calls. Wait ${seconds} seconds.` },
    };
  }

  settings(baseUrl: string): WrittenWarehouse {
    const account = { accessToken: ACCESS_TOKEN, channelId: CHANNEL_ID };
    return { id: 'main', adapter: 'shipbob', baseUrl, ...account, countLag: '0s' };
  }

  private levels(request: Request): Answer {
    const { books, clock, options } = this.premises;
    const query = levelsQuery.safeParse(request.query);
    if (!query.success) return problem(Object.values(messagesByField(query.error)).join('; '));
    const size = Math.min(query.data.PageSize, options.pageSize);
    const counts = this.counts.get(size) ?? new Listings(size);
    this.counts.set(size, counts);
    const { cursor } = query.data;
    const page =
      cursor === undefined
        ? counts.first({ rows: levelsOf(books, clock.nowMs()), asOfMs: clock.stampCount() })
        : counts.next(cursor);
    if (!page) return problem('The cursor is unknown or has expired');
    const next = page.nextCursor && `${request.path}?PageSize=${size}&cursor=${page.nextCursor}`;
    const headers = { date: new Date(clock.nowMs()).toUTCString() };
    return { status: 200, headers, body: { items: page.rows, next: next ?? null } };
  }

  private order(request: Request): Answer {
    const { books, clock } = this.premises;
    const channel = request.get('shipbob_channel_id');
    if (channel === undefined) return this.refusal(400, 'shipbob_channel_id is required');
    if (channel !== `${CHANNEL_ID}`) return this.refusal(403, 'The channel is not yours');
    const parsed = newOrder.safeParse(request.body);
    if (!parsed.success) return { status: 400, body: messagesByField(parsed.error) };
    const { reference_id: id, order_number: number, recipient, products } = parsed.data;
    const idsBySku = new Map(books.count().map((batch) => [batch.sku, batch.id]));
    const items = products.map(({ reference_id: sku, quantity }) => ({
      id: idsBySku.get(sku) ?? sku,
      sku,
      quantity,
    }));
    const order = { id, nabisOrderId: number ?? id, items, shippingAddress: recipient };
    if (books.accept(order, clock.stampChange()) === 'repeat') {
      return this.refusal(422, 'Cannot insert order with existing ReferenceId');
    }
    return { status: 201, body: this.viewOf(books.orders().length) };
  }

  private orders(request: Request): Answer {
    const query = ordersQuery.safeParse(request.query);
    if (!query.success) return { status: 400, body: messagesByField(query.error) };
    const { Page: page, Limit: limit, ReferenceIds, LastUpdateStartDate: since } = query.data;
    const size = Math.min(limit, this.premises.options.pageSize);
    const found = this.premises.books
      .orders()
      .map((order, index) => ({ order, id: index + 1 }))
      .filter(({ order }) => ReferenceIds?.split(',').includes(order.id) ?? true)
      .filter(({ order }) => since === undefined || order.updatedAt > Date.parse(since))
      .reverse();
    const shown = found.slice((page - 1) * size, page * size);
    return {
      status: 200,
      // ShipBob promises this header only in an older version, so a full page goes without it.
      headers: size < limit ? { 'total-pages': `${Math.ceil(found.length / size)}` } : {},
      body: shown.map(({ order, id }) => orderView(order, id)),
    };
  }

  private cancel(request: Request): Answer {
    const { books, clock } = this.premises;
    const id = Number(request.params.id);
    const order = books.orders()[id - 1];
    if (!order) return this.refusal(404, 'There is no such order');
    const done = books.cancel(order.id, clock.stampChange()) === 'cancelled';
    const reason = done ? 'Cancelled' : 'The shipment is being picked';
    const body = {
      order_id: id,
      order: this.viewOf(id),
      status: done ? 'Success' : 'Failure',
      canceled_shipment_results: [{ action: 'Cancel', shipment_id: id, is_success: done, reason }],
    };
    return { status: 200, body };
  }

  /** Orders are numbered from 1, as they arrived. */
  private viewOf(id: number): object | undefined {
    const order = this.premises.books.orders()[id - 1];
    return order && orderView(order, id);
  }
}

function problem(detail: string): Answer {
  return { status: 400, body: { status: 400, title: 'Bad Request', detail } };
}
