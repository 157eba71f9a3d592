import type { ProblemCode } from '@holdfast/contracts';
import type { z } from 'zod';
import type { Access, Caller } from '../access/caller.ts';
import type { Services } from '../calls/services.ts';
import type { TryCoupon } from '../limits/coupon-guesses.ts';
import type { MediaLibrary } from '../media/media-library.ts';
import type { WithUpload } from '../media/upload.ts';
import type { RequestMetrics } from '../metrics/request-metrics.ts';

interface Description<Result> {
  /** Unique and stable: what a client calls it. */
  name: string;
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** In Express's form, as in `/v1/orders/:id`. */
  path: string;
  summary: string;
  response: z.ZodType<Result>;
  /** Set if the result is a text of this type, and not JSON. */
  mediaType?: string;
  /** The result is a `servedFile`, whose bytes are sent. */
  servesFile?: true;
  /** The statuses of success. The first applies unless `statusOf` picks another. */
  statuses: [number, ...number[]];
  statusOf?(result: Result): number;
  /** Its own refusals, beside those of access, limits and validation that any route can give. */
  problems?: ProblemCode[];
}

export interface RouteInput<Params, Query, Body> {
  caller: Caller;
  params: Params;
  query: Query;
  body: Body;
  /** Only for a route that takes a file. */
  file?: AsyncIterable<Buffer> | undefined;
  /** The same file whole, in place of `file`. It may come in a form. */
  withUpload: WithUpload;
  media: MediaLibrary;
  services: Services;
  metrics: RequestMetrics;
  tryCoupon: TryCoupon;
}

/** Handlers know nothing of HTTP, so that other front ends can run them too. */
export interface CallerRoute<
  Params = unknown,
  Query = unknown,
  Body = unknown,
  Result = unknown,
> extends Description<Result> {
  access: Exclude<Access, 'probe'>;
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  /** A write without one takes no fields. */
  body?: z.ZodType<Body>;
  /** The body is a file in any format, which the handler reads as it arrives. */
  takesFile?: true;
  /** It sends no command, so no outcome is kept for an idempotency key. */
  keyless?: true;
  /** As a probe is, it is answered under overload too, and waits only briefly for a service. */
  monitors?: true;
  handle(input: RouteInput<Params, Query, Body>): NoInfer<Result | Promise<Result>>;
}

export interface ProbeRoute<Result = unknown> extends Description<Result> {
  access: 'probe';
  handle(services: Services): NoInfer<Result | Promise<Result>>;
}

/** For a warehouse, which proves itself by signing the body. The path's `:id` names it. */
interface WarehouseRoute<Body = unknown, Result = unknown> extends Description<Result> {
  access: 'signed';
  signer: 'warehouse';
  params: z.ZodType<{ id: string }>;
  body: z.ZodType<Body>;
  handle(input: { warehouseId: string; body: Body; services: Services }): NoInfer<Promise<Result>>;
}

interface StripeRoute<Body = unknown, Result = unknown> extends Description<Result> {
  access: 'signed';
  signer: 'stripe';
  params?: undefined;
  body: z.ZodType<Body>;
  handle(input: { body: Body; services: Services }): NoInfer<Promise<Result>>;
}

export type SignedRoute = WarehouseRoute | StripeRoute;

export type Route = CallerRoute | ProbeRoute | SignedRoute;

/** Checks a handler against the schemas beside it. */
export function route<Params, Query, Body, Result>(
  declaration: CallerRoute<Params, Query, Body, Result>,
): Route {
  return declaration;
}

export function probe<Result>(declaration: Omit<ProbeRoute<Result>, 'access'>): Route {
  return { ...declaration, access: 'probe' };
}

export function signed<Body, Result>(
  declaration: Omit<WarehouseRoute<Body, Result>, 'access' | 'signer'>,
): Route {
  return { ...declaration, access: 'signed', signer: 'warehouse' };
}

export function signedByStripe<Body, Result>(
  declaration: Omit<StripeRoute<Body, Result>, 'access' | 'signer'>,
): Route {
  return { ...declaration, access: 'signed', signer: 'stripe' };
}
