import type { WrittenSettings } from '@holdfast/contracts';
import type { Request, RequestHandler, Router } from 'express';
import type { Books } from '../books/books.ts';
import type { Options } from './options.ts';
import type { Route } from './script.ts';
import type { WarehouseClock } from './warehouse-clock.ts';

export type WrittenWarehouse = NonNullable<WrittenSettings['warehouses']>[number];

export interface Answer {
  status: number;
  body: unknown;
  headers?: Record<string, string>;
}

/** What every protocol is served from. */
export interface Premises {
  books: Books;
  clock: WarehouseClock;
  options: Options;
}

/** Puts a route's work behind the script, the latency and the chance of an error. */
export type Serve = (route: Route, work: (request: Request) => Answer) => RequestHandler;

/** One warehouse system's API, over the books that all of them share. */
export interface Protocol {
  addRoutes(router: Router, serve: Serve): void;
  /** An error in this API's words. */
  refusal(status: number, message: string): Answer;
  /** The answer to a request that passes the rate limit. */
  throttled(waitMs: number): Answer;
  /** Replaces the one sliding window: 0 admits a request, and more is how long it must wait. */
  admit?(request: Request, nowMs: number): number;
  /** The settings with which Holdfast talks to this server, as the warehouse `main`. */
  settings(baseUrl: string): WrittenWarehouse;
}
