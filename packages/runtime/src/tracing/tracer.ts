import type { Logger } from '../logger.ts';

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

/** Loads the SDK only if the OTEL_ variables ask for traces. */
export async function startTracer(name: string, logger: Logger): Promise<Tracer | undefined> {
  const protocol = protocolAskedFor(process.env);
  if (protocol === undefined) return undefined;
  const { startOtlpTracer } = await import('./otlp-tracer.ts');
  return startOtlpTracer(name, protocol, logger);
}

export type Protocol = 'http/protobuf' | 'http/json';

export function protocolAskedFor(variables: NodeJS.ProcessEnv): Protocol | undefined {
  const read = (name: string): string => variables[`OTEL_${name}`]?.trim().toLowerCase() ?? '';
  const endpoint = read('EXPORTER_OTLP_TRACES_ENDPOINT') || read('EXPORTER_OTLP_ENDPOINT');
  const exporter = read('TRACES_EXPORTER') || (endpoint ? 'otlp' : 'none');
  if (read('SDK_DISABLED') === 'true' || exporter === 'none') return undefined;
  if (exporter !== 'otlp') {
    throw new Error(`OTEL_TRACES_EXPORTER is "${exporter}". Expected otlp or none.`);
  }
  if (endpoint && !(/^https?:\/\//.test(endpoint) && URL.canParse(endpoint))) {
    throw new Error('The OTEL_EXPORTER_OTLP endpoint is not a URL like http://collector:4318.');
  }
  const protocol =
    read('EXPORTER_OTLP_TRACES_PROTOCOL') || read('EXPORTER_OTLP_PROTOCOL') || 'http/protobuf';
  if (protocol === 'http/protobuf' || protocol === 'http/json') return protocol;
  throw new Error(
    `OTEL_EXPORTER_OTLP_PROTOCOL is "${protocol}". Expected http/protobuf or http/json, ` +
      'which collectors take on port 4318.',
  );
}
