import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import express, { type ErrorRequestHandler, type Express } from 'express';
import { Books } from '../books/books.ts';
import { Competitors } from '../books/competitors.ts';
import type { BookedOrder, CancelOutcome, StockEntry } from '../books/records.ts';
import { readOptions, type Options, type SimulatedWarehouseOptions } from './options.ts';
import type { Protocol, WrittenWarehouse } from './protocol.ts';
import { PROTOCOLS } from './protocols.ts';
import type { HeldAnswer, Route, ScriptedAnswer } from './script.ts';
import { openBooks } from './state-file.ts';
import { send, Traffic, type TrafficStats } from './traffic.ts';
import { WarehouseClock } from './warehouse-clock.ts';

export interface SimulatedWarehouse {
  readonly url: string;
  readonly port: number;
  /** What Holdfast needs to talk to it, as the warehouse `main`. */
  readonly settings: WrittenWarehouse;
  /** For reading. Change them through the methods here, which keep the timestamps truthful. */
  readonly books: Books;
  /** Live counts since this start. */
  readonly stats: Readonly<TrafficStats>;
  /** The time on the warehouse's clock. */
  nowMs(): number;
  /** Ships what the last run allocated, serves the competitors, then allocates what has come. */
  runBatch(): Readonly<BookedOrder>[];
  /** Sets these batches' quantities, and returns when that happened on the warehouse's clock. */
  setStock(stock: readonly StockEntry[]): number;
  /** Adds a quantity, which may be negative, and returns the `occurredAt` for a notice of it. */
  adjust(entry: StockEntry): number;
  /** Cancels an order on the warehouse's own account. */
  withdraw(submissionId: string): CancelOutcome;
  setLatency(latencyMs: number): void;
  setErrorRate(errorRate: number): void;
  setClockOffset(offsetMs: number): void;
  /** Queues answers for a route's next requests. */
  script(route: Route, ...answers: ScriptedAnswer[]): void;
  /** The route's next request does its work, but is answered only on `release()`. */
  hold(route: Route, answer?: ScriptedAnswer): HeldAnswer;
  clearScript(route?: Route): void;
  stop(): Promise<void>;
}

/** A real HTTP server of one warehouse protocol, with books of its own. */
export async function startSimulatedWarehouse(
  written: SimulatedWarehouseOptions = {},
): Promise<SimulatedWarehouse> {
  const options = readOptions(written);
  const { stateFile, stock, batchIntervalMs, host } = options;
  const books = stateFile === undefined ? new Books(stock) : openBooks(stateFile, stock);
  const clock = new WarehouseClock(options.clockOffsetMs);
  const traffic = new Traffic(options);
  const runBatch = batchRun(books, clock, options);

  const protocol = PROTOCOLS[options.protocol]({ books, clock, options });
  const server = createServer(createApp(protocol, traffic));
  await once(server.listen(options.port, host), 'listening');
  const { port } = server.address() as AddressInfo;
  const url = `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  const timer = batchIntervalMs === null ? undefined : setInterval(runBatch, batchIntervalMs);

  return {
    url,
    port,
    settings: protocol.settings(url),
    books,
    stats: traffic.stats,
    nowMs: () => clock.nowMs(),
    runBatch,
    setStock(entries) {
      books.setStock(entries);
      return clock.stampChange();
    },
    adjust(entry) {
      books.adjust(entry);
      return clock.stampChange();
    },
    withdraw: (submissionId) => books.withdraw(submissionId, clock.stampChange()),
    setLatency: (latencyMs) => void (traffic.latencyMs = latencyMs),
    setErrorRate: (errorRate) => void (traffic.errorRate = errorRate),
    setClockOffset: (offsetMs) => clock.setOffset(offsetMs),
    script: (route, ...answers) => traffic.script.add(route, ...answers),
    hold: (route, answer) => traffic.script.hold(route, answer),
    clearScript: (route) => traffic.script.clear(route),
    stop() {
      clearInterval(timer);
      return close(server);
    },
  };
}

function batchRun(books: Books, clock: WarehouseClock, options: Options): () => BookedOrder[] {
  const competitors = options.competitors && new Competitors(options.competitors, options.seed);
  return () => {
    const nowMs = clock.stampChange();
    books.ship(nowMs);
    // Competitors go first, which is the worst case for us.
    competitors?.buyFrom(books, nowMs);
    return books.allocate(nowMs);
  };
}

function createApp(protocol: Protocol, traffic: Traffic): Express {
  const app = express().disable('etag').disable('x-powered-by');
  app.use(traffic.limit(protocol));
  protocol.addRoutes(app, (route, work) => traffic.serve(route, work));
  app.use(({ method, path }, response) => {
    send(response, protocol.refusal(404, `There is no route ${method} ${path}`));
  });
  return app.use(answerError(protocol));
}

function answerError(protocol: Protocol): ErrorRequestHandler {
  return (error: Error & { status?: number }, _, response, next) => {
    if (response.headersSent) next(error);
    else send(response, protocol.refusal(error.status ?? 500, error.message));
  };
}

function close(server: Server): Promise<void> {
  return new Promise((resolve) => {
    server.close(() => resolve());
    server.closeAllConnections();
  });
}
