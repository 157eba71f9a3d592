import {
  describeIssues,
  ProblemError,
  REQUESTS,
  RUNTIME_QUERIES,
  type CommandType,
  type Input,
  type QueryType,
  type RequestEnvelope,
  type RuntimeOutput,
} from '@holdfast/contracts';
import type { z } from 'zod';
import type { Outcome } from '../declaration/draft.ts';
import type { CommandHandler, QueryHandler } from '../declaration/service.ts';
import type { Follower } from '../following/follower.ts';
import { frameAfter } from '../following/frames.ts';
import type { Writer } from '../writer.ts';
import { decideOnce, type Progress } from './decide-once.ts';
import { timedOut, type WaitingRoom } from './waiting-room.ts';

export type RequestHandler = (request: RequestEnvelope, untilMs: number) => Promise<unknown>;

/** What answers each type of request: the service's own, and those of every service. */
export function requestHandlers(
  writer: Writer,
  followers: readonly Follower[],
  room: WaitingRoom,
): Map<string, RequestHandler> {
  const { service, reader, loop } = writer;
  const handlers = new Map<string, RequestHandler>();
  const add = <Parsed>(
    type: string,
    schema: z.ZodType<Parsed>,
    handle: (input: Parsed, request: RequestEnvelope, untilMs: number) => Promise<unknown>,
  ): void => {
    handlers.set(type, (request, untilMs) => handle(parse(schema, request), request, untilMs));
  };

  const commands = Object.entries(service.commands ?? {});
  for (const [type, command] of commands as [CommandType, CommandHandler<CommandType>][]) {
    add<Input<CommandType>>(type, REQUESTS[type].input, async (input, request, untilMs) => {
      const outcome = await outcomeOf({ command, input, request, untilMs }, writer, room);
      if ('problem' in outcome) throw new ProblemError(outcome.problem);
      return command.present(reader, input, outcome.result);
    });
  }
  const queries = Object.entries(service.queries ?? {});
  for (const [type, query] of queries as [QueryType, QueryHandler<QueryType>][]) {
    add<Input<QueryType>>(type, REQUESTS[type].input, (input) => query(reader, input));
  }

  const { GET_STATUS, CATCH_UP, READ_EVENTS } = RUNTIME_QUERIES;
  add('GET_STATUS', GET_STATUS.input, (): Promise<RuntimeOutput<'GET_STATUS'>> => {
    const statuses = followers.map(({ status }) => status);
    return Promise.resolve({ position: loop.head.position, followers: statuses });
  });
  add('CATCH_UP', CATCH_UP.input, ({ after }) => frameAfter(after, writer));
  add('READ_EVENTS', READ_EVENTS.input, async ({ after, limit }) => {
    const events = await writer.store.readEvents(after, limit);
    return { events: events.map(({ personal, ...event }) => event), head: loop.head.position };
  });
  return handlers;
}

interface Call {
  command: CommandHandler<CommandType>;
  input: Input<CommandType>;
  request: RequestEnvelope;
  untilMs: number;
}

function outcomeOf(call: Call, { loop }: Writer, room: WaitingRoom): Promise<Outcome> {
  const { command, input, request, untilMs } = call;
  return new Promise((resolve, reject) => {
    const submit = (): void => {
      loop.submit<Progress>({
        correlationId: request.correlationId,
        decide(draft) {
          // The caller has been told to try again, so a late effect would only surprise them.
          if (draft.nowMs >= untilMs) throw timedOut();
          const decide = command.decide.bind(command, draft, input);
          return decideOnce(draft, request.idempotency, decide);
        },
        done(progress) {
          if ('outcomeOf' in progress) {
            room.awaitTicket(progress.outcomeOf, { untilMs, resolve, reject });
          } else if ('waitFor' in progress) {
            room.awaitTicket(progress.waitFor, { untilMs, resolve: submit, reject });
          } else resolve(progress);
        },
        failed: reject,
      });
    };
    submit();
  });
}

function parse<Parsed>(schema: z.ZodType<Parsed>, request: RequestEnvelope): Parsed {
  const input = schema.safeParse(request.input);
  if (input.success) return input.data;
  throw new ProblemError({ code: 'INVALID_REQUEST', detail: describeIssues(input.error) });
}
