import { z } from 'zod';
import type { StockEntry } from '../books/records.ts';
import { PROTOCOL_NAMES } from './protocols.ts';
import { SAMPLE_STOCK } from './sample-stock.ts';

const MAX_TIMER_MS = 2 ** 31 - 1;

const optionsSchema = z.strictObject({
  protocol: z.enum(PROTOCOL_NAMES).default('http'),
  /** 0 takes a free port. */
  port: z.int().min(0).max(65_535).default(0),
  host: z.string().min(1).default('127.0.0.1'),
  /** The opening stock. Ignored when `stateFile` exists already. */
  stock: z.custom<readonly StockEntry[]>(Array.isArray).default(SAMPLE_STOCK),
  stateFile: z.string().min(1).optional(),
  /** With null, only `runBatch()` allocates. */
  batchIntervalMs: z.number().positive().max(MAX_TIMER_MS).nullable().default(900_000),
  rateLimit: z
    .strictObject({ maxRequests: z.int().min(1), perMs: z.number().positive() })
    .nullish(),
  /** The work is done at once, and the answer leaves this much later. */
  latencyMs: z.number().min(0).max(MAX_TIMER_MS).default(0),
  /** The share of requests that get a 500, half of them after their work is done. */
  errorRate: z.number().min(0).max(1).default(0),
  clockOffsetMs: z.int().default(0),
  competitors: z
    .strictObject({ merchants: z.int().min(0).max(1000), unitsPerRun: z.number().min(0) })
    .nullish(),
  /** A vendor's protocol keeps to the vendor's own size, if that is smaller. */
  pageSize: z.int().min(1).default(5000),
  /** With `http`: whether it has the optional routes for status and cancellation. */
  orderStatus: z.boolean().default(true),
  /** With `http`: the answer to an order id that it knows. The protocol allows both. */
  repeatStatus: z.literal([200, 409]).default(409),
  /** With `amazon`: how far its counts may trail its books. */
  countLagMs: z.int().min(0).default(0),
  seed: z.int().default(1),
});

export type SimulatedWarehouseOptions = z.input<typeof optionsSchema>;
export type Options = z.output<typeof optionsSchema>;

export function readOptions(written: SimulatedWarehouseOptions): Options {
  const parsed = optionsSchema.safeParse(written);
  if (parsed.success) return parsed.data;
  throw new Error(`Bad options for the simulated warehouse:\n${z.prettifyError(parsed.error)}`);
}
