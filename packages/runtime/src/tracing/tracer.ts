export type Attributes = Record<string, string | number | undefined>;

export interface SpanStart {
  name: string;
  kind: 'server' | 'client' | 'consumer';
  /** A W3C `traceparent`. Without a valid one, the span begins a trace. */
  parent: string | undefined;
  attributes: Attributes;
}

export interface Span {
  readonly traceId: string;
  /** What its children name as their parent. */
  readonly traceparent: string;
  /** `failure` is a code or a kind, never a message: those may quote personal data. */
  end(failure?: string, attributes?: Attributes): void;
}

export interface Tracer {
  /** Gives nothing for a trace that is not sampled. */
  start(span: SpanStart): Span | undefined;
  /** Sends the spans that still wait, for a moment at most. */
  stop(): Promise<void>;
}

/** A side effect, and the position in this service's log of the event that called for it. */
export interface TracedCall {
  name: string;
  causedBy: number;
  attributes: Attributes;
}

export type Protocol = 'http/protobuf' | 'http/json';
