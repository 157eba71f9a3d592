import type { NewEvent, Problem } from '@holdfast/contracts';
import type { View } from './view.ts';

/** What became of a command. `result` is stored for repeats, so it is small and not personal. */
export type Outcome<Result = unknown> = { result: Result } | { problem: Problem };

/**
 * A service's state within the commit that is being decided. A rule may be run more than once for
 * one commit, so it must have no effect but through its draft, and never change what it gets.
 */
export interface Draft extends View {
  newId(): string;
  /** Appends to the log. The tables show each event at once. */
  record(...events: NewEvent[]): void;
  /** Answers the command that was deferred with this ticket. */
  settle(ticket: string, outcome: Outcome): void;
  forgetPersonalData(id: string): void;
}
