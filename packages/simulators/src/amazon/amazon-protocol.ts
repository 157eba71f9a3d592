import { randomUUID } from 'node:crypto';
import express, { type Request, type RequestHandler, type Router } from 'express';
import type { Answer, Premises, Protocol, Serve, WrittenWarehouse } from '../warehouse/protocol.ts';
import type { Route } from '../warehouse/script.ts';
import { refusal } from './errors.ts';
import { CREDENTIALS, Login } from './login.ts';
import { Operations } from './operations.ts';
import { MARKETPLACE_ID } from './requests.ts';
import { TokenBucket } from './token-bucket.ts';

const TOKEN_PATH = '/auth/o2/token';
const SUMMARIES_PATH = '/fba/inventory/v1/summaries';
const ORDERS_PATH = '/fba/outbound/2020-07-01/fulfillmentOrders';
/** At Amazon's 2 requests a second, these are its bursts of 2 and 30. */
const BURST_SECONDS = { summaries: 1, orders: 15 };

type Operation = keyof Operations;

/**
 * Amazon's Selling Partner API. `rateLimit` is the rate of each operation by itself, so
 * `{ maxRequests: 2, perMs: 1000 }` gives the limits that Amazon publishes.
 */
export class AmazonProtocol implements Protocol {
  readonly refusal = refusal;
  private readonly login = new Login();
  private readonly operations: Operations;
  private readonly buckets = new Map<Operation, TokenBucket>();
  private readonly perSecond: number | null;

  constructor(private readonly premises: Premises) {
    const { rateLimit } = premises.options;
    this.operations = new Operations(premises);
    this.perSecond = rateLimit ? (rateLimit.maxRequests * 1000) / rateLimit.perMs : null;
  }

  addRoutes(router: Router, serve: Serve): void {
    const handle = (route: Route, operation: Operation): RequestHandler =>
      serve(route, (request) => this.answer(operation, request));
    router.post(TOKEN_PATH, express.urlencoded(), (request, response) => {
      const { status, body } = this.login.issue(request.body, performance.now());
      response.status(status).json(body);
    });
    router.get(SUMMARIES_PATH, handle('inventory', 'summaries'));
    router.post(ORDERS_PATH, express.json(), handle('order', 'create'));
    router.get(ORDERS_PATH, handle('orders', 'list'));
    router.get(`${ORDERS_PATH}/:id`, handle('orders', 'get'));
    router.put(`${ORDERS_PATH}/:id/cancel`, handle('cancel', 'cancel'));
  }

  admit(request: Request, nowMs: number): number {
    const operation = operationOf(request);
    if (operation === null || this.perSecond === null) return 0;
    const seconds = BURST_SECONDS[operation === 'summaries' ? 'summaries' : 'orders'];
    const burst = Math.max(1, this.perSecond * seconds);
    const bucket = this.buckets.get(operation) ?? new TokenBucket(this.perSecond, burst);
    this.buckets.set(operation, bucket);
    return bucket.admit(nowMs);
  }

  /** It names no wait. */
  throttled(): Answer {
    return refusal(429, 'You exceeded your quota for the requested resource');
  }

  settings(baseUrl: string): WrittenWarehouse {
    return {
      id: 'main',
      adapter: 'amazon',
      baseUrl,
      tokenUrl: baseUrl + TOKEN_PATH,
      ...CREDENTIALS,
      marketplaceId: MARKETPLACE_ID,
      countLag: `${this.premises.options.countLagMs}ms`,
    };
  }

  private answer(operation: Operation, request: Request): Answer {
    const isSignedIn = this.login.accepts(request.get('x-amz-access-token'), performance.now());
    const answer = isSignedIn
      ? this.operations[operation](request)
      : refusal(403, 'The access token is missing, unknown or expired');
    const rate = isSignedIn ? this.perSecond : null;
    const headers = {
      date: new Date(this.premises.clock.nowMs()).toUTCString(),
      'x-amzn-RequestId': randomUUID(),
      ...(rate !== null && { 'x-amzn-RateLimit-Limit': String(rate) }),
    };
    return { ...answer, headers };
  }
}

function operationOf({ method, path }: Request): Operation | null {
  if (path === SUMMARIES_PATH) return 'summaries';
  if (path === ORDERS_PATH) return method === 'POST' ? 'create' : 'list';
  if (!path.startsWith(ORDERS_PATH)) return null;
  return method === 'PUT' ? 'cancel' : 'get';
}
