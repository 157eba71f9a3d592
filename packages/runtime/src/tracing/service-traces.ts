import type { Frame, LoggedEvent, RequestEnvelope } from '@holdfast/contracts';
import { LRUCache } from 'lru-cache';
import type { Reactions } from '../declaration/service.ts';
import type { Span, TracedCall, Tracer } from './tracer.ts';

const MAX_REMEMBERED = 50_000;

/**
 * Carries traces through a service that commits in batches. An event belongs to the latest span
 * of its correlation id. All of this is in memory, so the log never knows of it.
 */
export class ServiceTraces {
  private readonly byCorrelation = new LRUCache<string, string>({ max: MAX_REMEMBERED });
  private readonly byPosition = new LRUCache<number, string>({ max: MAX_REMEMBERED });

  constructor(
    private readonly tracer: Tracer,
    private readonly reactions: Reactions = {},
  ) {}

  answering({ type, correlationId, traceparent }: RequestEnvelope): Span | undefined {
    return this.continue(correlationId, traceparent, type, 'server');
  }

  /** One span for each trace in the frame that this service reacts to. Returns what ends them. */
  applying({ events, traces }: Frame): (failure?: string) => void {
    const parents = new Map(traces);
    const typesByCorrelation = new Map<string, Set<string>>();
    for (const { type, correlationId } of events) {
      if (!Object.hasOwn(this.reactions, type)) continue;
      const types = typesByCorrelation.get(correlationId) ?? new Set<string>();
      typesByCorrelation.set(correlationId, types.add(type));
    }
    const spans = [...typesByCorrelation].map(([id, types]) =>
      this.continue(id, parents.get(id), `process ${[...types].sort().join(', ')}`, 'consumer'),
    );
    return (failure) => spans.forEach((span) => span?.end(failure));
  }

  /** Notes the traces of a commit, and returns them for its frame. */
  committed(events: readonly LoggedEvent[]): Frame['traces'] {
    const traces = new Map<string, string>();
    for (const { correlationId, position } of events) {
      const traceparent = this.byCorrelation.get(correlationId);
      if (traceparent === undefined) continue;
      traces.set(correlationId, traceparent);
      this.byPosition.set(position, traceparent);
    }
    return traces.size > 0 ? [...traces] : undefined;
  }

  calling({ name, causedBy, attributes }: TracedCall): Span | undefined {
    const parent = this.byPosition.get(causedBy);
    if (parent === undefined) return undefined;
    return this.tracer.start({ name, kind: 'client', parent, attributes });
  }

  /** Only the gateway begins a trace. Untraced work ends the one that had its correlation id. */
  private continue(
    correlationId: string,
    parent: string | undefined,
    name: string,
    kind: 'server' | 'consumer',
  ): Span | undefined {
    const attributes = { 'holdfast.correlation_id': correlationId };
    const span = parent ? this.tracer.start({ name, kind, parent, attributes }) : undefined;
    if (span) this.byCorrelation.set(correlationId, span.traceparent);
    else this.byCorrelation.delete(correlationId);
    return span;
  }
}
