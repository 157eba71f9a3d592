import {
  describeIssues,
  EVENT_VERSION,
  PAYLOADS,
  sourceOf,
  type EventType,
  type Feed,
  type Frame,
  type LoggedEvent,
  type ServiceName,
} from '@holdfast/contracts';
import type { Draft } from '../declaration/draft.ts';
import type { Reactions, Service } from '../declaration/service.ts';
import { reasonOf } from '../logger.ts';
import type { BatchDraft } from '../loop/batch-draft.ts';

type Reaction = (draft: Draft, payload: unknown, event: LoggedEvent) => void;

/** Moves the follower's position together with all that the frame's events cause. */
export function applyFrame(draft: BatchDraft, reactions: Reactions, frame: Frame): void {
  const { source, after, through } = frame;
  if ((draft.marks[source]?.position ?? 0) !== after.position) {
    throw new Error(`The ${source} log has not been applied through ${after.position}.`);
  }
  let failure: Error | undefined;
  // The events after a failure are undone with it. They are run to find the rows that they need.
  for (const event of frame.events) {
    try {
      draft.correlationId = event.correlationId;
      if (!Object.hasOwn(reactions, event.type)) continue;
      draft.whole(() => react(draft, reactions, checked(event)));
    } catch (error) {
      const name = `${event.type} at position ${event.position} of the ${source} log`;
      failure ??= new Error(`${name} cannot be applied: ${reasonOf(error)}`, { cause: error });
    }
  }
  if (failure) throw failure;
  draft.marks = { ...draft.marks, [source]: through };
}

export function react(draft: Draft, reactions: Reactions, event: LoggedEvent): void {
  (reactions[event.type] as Reaction | undefined)?.(draft, event.payload, event);
}

function checked(event: Frame['events'][number]): LoggedEvent {
  if (event.version > EVENT_VERSION) {
    throw new Error(`Its version is ${event.version}. Upgrade this service to read it.`);
  }
  const payload = PAYLOADS[event.type as EventType].safeParse(event.payload);
  if (!payload.success) throw new Error(describeIssues(payload.error));
  return { ...event, payload: payload.data } as LoggedEvent;
}

export function feedOf({ reactions = {}, unhurried = false }: Service, source: ServiceName): Feed {
  const types = (Object.keys(reactions) as EventType[]).filter((type) => sourceOf(type) === source);
  return { types, unhurried };
}
