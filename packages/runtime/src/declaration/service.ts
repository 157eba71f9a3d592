import type {
  CommandType,
  EventType,
  Input,
  LoggedEvent,
  Output,
  Payload,
  QueryType,
  ServiceName,
} from '@holdfast/contracts';
import type { Audit } from './audit.ts';
import type { Draft, Outcome } from './draft.ts';
import type { Reader } from './reader.ts';
import type { Table } from './table.ts';
import type { Worker } from './worker.ts';

export type Decision<Result> =
  | Outcome<Result>
  /** The request is in the log with this command's ticket, and a later rule will settle it. */
  | { deferred: true }
  /** Nothing was recorded. Decide again once that other ticket is settled. */
  | { waitFor: string };

/** Nothing was recorded, since what `prepare` read has changed. Prepare again. */
export const OUTDATED = { outdated: true } as const;

export type PreparedRule<Result = unknown> = (
  draft: Draft,
  ticket: string,
) => Decision<Result> | typeof OUTDATED;

export interface CommandHandler<Type extends CommandType, Result = unknown> {
  /**
   * Runs outside the write loop, so it may wait, and gives the rule that decides in place of
   * `decide`. One owner's prepared commands take turns, and a repeat is not prepared again.
   * If it throws, nothing is stored, not even for repeats.
   */
  prepare?: (reader: Reader, input: Input<Type>) => Promise<PreparedRule<Result>>;
  decide(draft: Draft, input: Input<Type>, ticket: string): Decision<Result>;
  /** Runs after the commit, and again for each repeat. It may throw a ProblemError. */
  present(reader: Reader, input: Input<Type>, result: Result): Promise<Output<Type>>;
}

/** It may throw a ProblemError. */
export type QueryHandler<Type extends QueryType> = (
  reader: Reader,
  input: Input<Type>,
) => Promise<Output<Type>>;

/** Each runs exactly once for each event of its type, in the order of that event's log. */
export type Reactions = {
  [Type in EventType]?: (draft: Draft, payload: Payload<Type>, event: LoggedEvent<Type>) => void;
};

export interface Deadline<State = unknown> {
  table: Table<State>;
  /** Must move the row's deadline on, or clear it. */
  decide(draft: Draft, state: State): void;
}

export function onDeadline<State>(
  table: Table<State>,
  decide: (draft: Draft, state: State) => void,
): Deadline {
  return { table, decide };
}

/** All that the runtime needs to know of a service. */
export interface Service {
  name: ServiceName;
  tables: readonly Table[];
  commands?: { [Type in CommandType]?: CommandHandler<Type> };
  queries?: { [Type in QueryType]?: QueryHandler<Type> };
  reactions?: Reactions;
  /** No shopper waits for its reactions, so under load it takes events in larger batches. */
  unhurried?: boolean;
  deadlines?: readonly Deadline[];
  /** The first decision each time that this instance becomes the writer. */
  onStart?: (draft: Draft) => void;
  /** The last decision of each commit that has events. */
  beforeCommit?: (draft: Draft, events: readonly LoggedEvent[]) => void;
  /** What an event is about, if the service reads its log by that with `reader.events`. */
  subjectOf?: (event: LoggedEvent) => string | null;
  audits?: readonly Audit[];
  /** Side effects, which run outside the write loop. */
  workers?: readonly Worker[];
}
