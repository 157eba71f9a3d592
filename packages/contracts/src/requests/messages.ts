import { z } from 'zod';
import { deadLetter, deadLetterRetry, eventFilter, followerStatus } from '../api/operations.ts';
import { job, jobKind, replayRequest, replayResult } from '../api/operations.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { eventEnvelope, personalData, type EventEnvelope } from '../events/events.ts';
import { problemSchema } from '../problems.ts';
import { positions, serviceName, type ServiceName } from '../services.ts';

/** A place in a log. The id tells this log from one that was restored and written anew. */
export const mark = z.object({ position: z.int().min(0), eventId: z.string().nullable() });
export type Mark = z.infer<typeof mark>;

export type Marks = Partial<Record<ServiceName, Mark>>;

export const START_OF_LOG: Mark = { position: 0, eventId: null };

const traceparent = z.string().max(100);

/** What a follower wants of a log. An unhurried one gets fewer and larger frames under load. */
export const feed = z.object({
  types: z.array(z.string().max(100)).max(500),
  unhurried: z.boolean(),
});
export type Feed = z.infer<typeof feed>;

/** Its fields are checked once, by the follower that uses them. */
const anyPayload = z.custom<EventEnvelope['payload']>(
  (value) => typeof value === 'object' && value !== null,
  'Expected an object',
);

/** A feed's events after one mark and up to another. With none, it says how far the log is. */
export const frame = z.object({
  source: serviceName,
  after: mark,
  through: mark,
  events: z.array(eventEnvelope.extend({ payload: anyPayload, personal: personalData.optional() })),
  /** The span of each correlation id that is traced. Only a live frame has them. */
  traces: z.array(z.tuple([z.string(), traceparent])).optional(),
});
export type Frame = z.infer<typeof frame>;

/** Both are hashes: of the caller and their key, and of what they asked for. */
export const idempotency = z.object({ key: z.string().max(100), fingerprint: z.string().max(100) });
export type Idempotency = z.infer<typeof idempotency>;

export const requestMessage = z.object({
  replyTo: z.string().max(200),
  requests: z.array(
    z.object({
      id: z.int(),
      type: z.string().max(100),
      input: z.unknown(),
      correlationId: z.string().max(200),
      /** Only for a request that is traced. */
      traceparent: traceparent.optional(),
      timeoutMs: z.int().min(1),
      idempotency: idempotency.optional(),
      /** The service answers only once it has applied the logs that it follows this far. */
      after: positions.optional(),
    }),
  ),
});
export type RequestMessage = z.infer<typeof requestMessage>;
export type RequestEnvelope = RequestMessage['requests'][number];

export const replyMessage = z.object({
  /** How far the answering service was, in its own log and those that it follows. */
  positions,
  replies: z.array(
    z.object({ id: z.int(), output: z.unknown().optional(), problem: problemSchema.optional() }),
  ),
});
export type ReplyMessage = z.infer<typeof replyMessage>;
export type Reply = ReplyMessage['replies'][number];

export const serviceStatus = z.object({
  position: z.int(),
  followers: z.array(followerStatus),
  outboxDepth: z.int(),
  parkedCount: z.int(),
  job: job.nullable(),
  /** Why it answers none of its own requests, if it does not. */
  error: z.string().nullable(),
});
export type ServiceStatus = z.infer<typeof serviceStatus>;

/** What the runtime answers for every service. */
export const RUNTIME_QUERIES = {
  GET_STATUS: { input: z.object({}), output: serviceStatus },
  /** For followers: the page after a mark, or LOG_DIVERGED if the log has no such mark. */
  CATCH_UP: { input: z.object({ after: mark, feed }), output: frame },
  /** Opens a feed, as CATCH_UP does too, and brings it to the end of the log, which it returns. */
  FOLLOW: { input: feed, output: mark },
  /** For a log's owner: how far this service has applied that log. */
  GET_MARK: { input: z.object({ source: serviceName }), output: mark },
  /** Events without their personal data. `position` is how far the log was read. */
  READ_EVENTS: {
    input: eventFilter.extend({ after: z.int().min(0), limit: z.int().min(1).max(1000) }),
    output: z.object({ events: z.array(eventEnvelope), position: z.int(), head: z.int() }),
  },
  REPLAY: { input: replayRequest, output: replayResult },
  START_JOB: { input: z.object({ kind: jobKind }), output: job },
  LIST_DEAD_LETTERS: {
    input: z.object({ after: z.int().min(0), limit: pageRequest.shape.limit }),
    output: pageOf(deadLetter),
  },
  RETRY_DEAD_LETTER: { input: z.object({ id: z.int() }), output: deadLetterRetry },
  DISCARD_DEAD_LETTER: { input: z.object({ id: z.int() }), output: z.object({ id: z.int() }) },
} as const;

export type RuntimeQueryType = keyof typeof RUNTIME_QUERIES;
export type RuntimeInput<Type extends RuntimeQueryType> = z.output<
  (typeof RUNTIME_QUERIES)[Type]['input']
>;
export type RuntimeOutput<Type extends RuntimeQueryType> = z.output<
  (typeof RUNTIME_QUERIES)[Type]['output']
>;
