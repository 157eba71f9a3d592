import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import type {
  OrderView,
  Page,
  Problem,
  RequestedLine,
  StockBreakdown,
  StockSummary,
  WarehouseSyncStatus,
} from '@holdfast/contracts';
import { Pool } from 'undici';
import type { Stack } from '../stack/stack.ts';
import { countDown } from './count-down.ts';

const MAX_TRIES = 30;
const RETRY_MS = 1000;
const MAX_QUERY_LENGTH = 2000;
/** Vendors take no order without one. */
const shippingAddress = {
  name: 'Demo Shopper',
  line1: '1 Example Street',
  city: 'Oakland',
  region: 'CA',
  postalCode: '94607',
  country: 'US',
};
const ADVICE = "Run again with --verbose for the services' logs.";

export interface Refusal {
  productId: string;
  available: number;
}

interface Reply {
  status: number;
  body: unknown;
}

/** Holdfast's HTTP API, as a storefront and an operator use it. */
export class ShopClient {
  private readonly connections: Pool;
  private readonly operator: Record<string, string>;

  constructor(
    { url, operatorKey }: Pick<Stack, 'url' | 'operatorKey'>,
    private readonly signal: AbortSignal,
  ) {
    this.connections = new Pool(url);
    this.operator = { authorization: `Bearer ${operatorKey}` };
    setMaxListeners(0, signal);
  }

  /** Null if the lines are held. */
  async addToCart(sessionId: string, items: RequestedLine[]): Promise<Refusal | null> {
    const path = '/v1/cart/items';
    const reply = await this.send('POST', path, { 'x-session-id': sessionId }, { items });
    if ((reply.body as Partial<Problem>).code === 'INSUFFICIENT_STOCK')
      return reply.body as Refusal;
    succeeded(`POST ${path}`, reply);
    return null;
  }

  checkOut(sessionId: string): Promise<OrderView> {
    return this.call(
      'POST',
      '/v1/cart/checkout',
      { 'x-session-id': sessionId },
      { shippingAddress },
    );
  }

  /** Like `checkOut`, but a refusal for lack of stock is an answer. It leaves the cart empty. */
  async tryCheckOut(sessionId: string): Promise<OrderView | Refusal> {
    const [path, guest] = ['/v1/cart/checkout', { 'x-session-id': sessionId }];
    const reply = await this.send('POST', path, guest, { shippingAddress });
    if ((reply.body as Partial<Problem>).code !== 'INSUFFICIENT_STOCK') {
      return succeeded(`POST ${path}`, reply) as OrderView;
    }
    await this.call('DELETE', '/v1/cart/items', guest, {});
    return reply.body as Refusal;
  }

  order(orderId: string): Promise<OrderView> {
    return this.call('GET', `/v1/orders/${orderId}`, this.operator);
  }

  stock(productId: string): Promise<StockBreakdown> {
    return this.call('GET', `/v1/admin/stock/${encodeURIComponent(productId)}`, this.operator);
  }

  /** How many products have units that are sold, and not yet known to be out of a count. */
  async countCommitted(): Promise<number> {
    let count = 0;
    for (let cursor: string | null = ''; cursor !== null;) {
      const query: URLSearchParams = new URLSearchParams({
        limit: '500',
        ...(cursor && { cursor }),
      });
      const path = `/v1/admin/stock?${query.toString()}`;
      const page: Page<StockSummary> = await this.call('GET', path, this.operator);
      count += page.data.filter(({ committed }) => committed > 0).length;
      cursor = page.nextCursor;
    }
    return count;
  }

  /** Returns once the pull has ended. */
  async pullNow(): Promise<void> {
    await this.call('POST', '/v1/admin/sync', this.operator, {});
    const path = '/v1/admin/warehouses';
    const unfinished = async (): Promise<number> => {
      const { data } = await this.call<Page<WarehouseSyncStatus>>('GET', path, this.operator);
      return data.filter(({ pullPending, stale }) => pullPending || stale).length;
    };
    if (!(await countDown(unfinished, this.signal))) throw new Error(`A pull failed. ${ADVICE}`);
  }

  async availability(productIds: string[]): Promise<Map<string, number>> {
    const found = new Map<string, number>();
    for (const query of queriesFor(productIds)) {
      const { data } = await this.call<{ data: Refusal[] }>('GET', `/v1/availability?${query}`, {});
      for (const { productId, available } of data) found.set(productId, available);
    }
    return found;
  }

  close(): Promise<void> {
    return this.connections.destroy();
  }

  private async call<Body>(...request: Parameters<ShopClient['send']>): Promise<Body> {
    const [method, path] = request;
    return succeeded(`${method} ${path.replace(/\?.*/, '')}`, await this.send(...request)) as Body;
  }

  /** A 503 is tried again, under the same idempotency key. */
  private async send(
    method: 'GET' | 'POST' | 'DELETE',
    path: string,
    caller: Record<string, string>,
    json?: object,
  ): Promise<Reply> {
    const { signal } = this;
    const write = json && { 'content-type': 'application/json', 'idempotency-key': randomUUID() };
    const body = json && JSON.stringify(json);
    const request = { method, path, headers: { ...caller, ...write }, body, signal };
    for (let tries = 1; ; tries += 1) {
      const response = await this.connections.request(request);
      const reply = { status: response.statusCode, body: await response.body.json() };
      if (reply.status !== 503 || tries === MAX_TRIES) return reply;
      await delay(RETRY_MS, undefined, { signal });
    }
  }
}

function succeeded(requestName: string, { status, body }: Reply): unknown {
  if (status < 300) return body;
  const { code, detail } = body as Problem;
  throw new Error(`${requestName} was answered ${status} ${code}: ${detail} ${ADVICE}`);
}

function* queriesFor(productIds: string[]): Generator<string> {
  let query = '';
  for (const productId of productIds) {
    query += `${query && '&'}productId=${encodeURIComponent(productId)}`;
    if (query.length < MAX_QUERY_LENGTH) continue;
    yield query;
    query = '';
  }
  if (query) yield query;
}
