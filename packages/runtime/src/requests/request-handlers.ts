import {
  describeIssues,
  ProblemError,
  REQUESTS,
  RUNTIME_QUERIES,
  START_OF_LOG,
  type CommandType,
  type Input,
  type QueryType,
  type RequestEnvelope,
  type RuntimeInput,
  type RuntimeOutput,
  type RuntimeQueryType,
} from '@holdfast/contracts';
import type { z } from 'zod';
import type { CommandHandler, QueryHandler } from '../declaration/service.ts';
import type { Feeds } from '../following/feeds.ts';
import type { Follower } from '../following/follower.ts';
import { frameAfter } from '../following/frames.ts';
import { discardDeadLetter, listDeadLetters, retryDeadLetter } from '../operations/dead-letters.ts';
import type { Jobs } from '../operations/jobs.ts';
import { replay, searchLog } from '../operations/search-log.ts';
import type { Writer } from '../writer.ts';
import { CommandRunner } from './command-runner.ts';
import type { WaitingRoom } from './waiting-room.ts';

export type RequestHandler = (request: RequestEnvelope, untilMs: number) => Promise<unknown>;

type RuntimeAnswers = {
  [Type in RuntimeQueryType]: (input: RuntimeInput<Type>) => Promise<RuntimeOutput<Type>>;
};

/** The parts of a service that requests reach. */
export interface Answerers {
  followers: readonly Follower[];
  feeds: Feeds;
  room: WaitingRoom;
  jobs: Jobs;
}

/** What answers each type of request: the service's own, and those of every service. */
export function requestHandlers(
  writer: Writer,
  { followers, feeds, room, jobs }: Answerers,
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

  const runner = new CommandRunner(writer, room);
  const commands = Object.entries(service.commands ?? {});
  for (const [type, command] of commands as [CommandType, CommandHandler<CommandType>][]) {
    add<Input<CommandType>>(type, REQUESTS[type].input, async (input, request, untilMs) => {
      const outcome = await runner.outcomeOf({ command, input, request, untilMs });
      if ('problem' in outcome) throw new ProblemError(outcome.problem);
      return command.present(reader, input, outcome.result);
    });
  }
  const queries = Object.entries(service.queries ?? {});
  for (const [type, query] of queries as [QueryType, QueryHandler<QueryType>][]) {
    add<Input<QueryType>>(type, REQUESTS[type].input, (input) => query(reader, input));
  }

  const answers: RuntimeAnswers = {
    async GET_STATUS() {
      // What is only being gathered would look like a follower's lag.
      feeds.catchUp();
      return {
        ...(await writer.store.backlog()),
        position: loop.head.position,
        followers: followers.map(({ status }) => status),
        job: jobs.last,
        error: whyNotServing(writer),
      };
    },
    CATCH_UP: (input) => frameAfter(input, writer, feeds),
    FOLLOW: (feed) => Promise.resolve(feeds.follow(feed)),
    GET_MARK({ source }) {
      // An owner asks when its term begins, and so has no feed open.
      followers.find((follower) => follower.source === source)?.fallBehind();
      return Promise.resolve(loop.marks[source] ?? START_OF_LOG);
    },
    READ_EVENTS: (query) => searchLog(writer, query),
    REPLAY: (request) => replay(writer, request),
    START_JOB: ({ kind }) => Promise.resolve(jobs.start(kind)),
    LIST_DEAD_LETTERS: (page) => listDeadLetters(writer, page),
    RETRY_DEAD_LETTER: (letter) => retryDeadLetter(writer, letter),
    DISCARD_DEAD_LETTER: (letter) => discardDeadLetter(writer, letter),
  };
  for (const [type, answer] of Object.entries(answers)) {
    const schema: z.ZodType = RUNTIME_QUERIES[type as RuntimeQueryType].input;
    add(type, schema, answer as (input: unknown) => Promise<unknown>);
  }
  return handlers;
}

export function whyNotServing({ service, store, objection }: Writer): string | null {
  if (objection !== null) return objection;
  const [lost] = store.opening.lostTables;
  if (lost === undefined) return null;
  return `The ${service.name} service has lost the table ${lost}, and must rebuild its read model.`;
}

function parse<Parsed>(schema: z.ZodType<Parsed>, request: RequestEnvelope): Parsed {
  const input = schema.safeParse(request.input);
  if (input.success) return input.data;
  throw new ProblemError({ code: 'INVALID_REQUEST', detail: describeIssues(input.error) });
}
