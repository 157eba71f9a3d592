import { ROOT_CONTEXT, SpanKind, SpanStatusCode, trace, type Context } from '@opentelemetry/api';
import { parseTraceParent, setGlobalErrorHandler } from '@opentelemetry/core';
import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { atMost } from '../latch.ts';
import { reasonOf, type Logger } from '../logger.ts';
import type { Protocol, Tracer } from './tracer.ts';

const FLUSH_MS = 1000;
const WARN_EVERY_MS = 60_000;
const KINDS = { server: SpanKind.SERVER, client: SpanKind.CLIENT, consumer: SpanKind.CONSUMER };

/** Parents are passed by hand, since one commit serves many traces: no context is ambient. */
export function startOtlpTracer(service: string, protocol: Protocol, logger: Logger): Tracer {
  const warn = warnNowAndThen(logger);
  setGlobalErrorHandler(warn);
  const exporter = protocol === 'http/json' ? new JsonExporter() : new ProtobufExporter();
  const names = { 'service.namespace': 'holdfast', 'service.name': service };
  const provider = new BasicTracerProvider({
    resource: resourceFromAttributes(names).merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(exporter)],
  });
  const tracer = provider.getTracer('holdfast');
  return {
    start({ name, kind, parent, attributes }) {
      const span = tracer.startSpan(name, { kind: KINDS[kind], attributes }, contextOf(parent));
      if (!span.isRecording()) return undefined;
      const { traceId, spanId } = span.spanContext();
      return {
        traceId,
        traceparent: `00-${traceId}-${spanId}-01`,
        end(failure, outcome = {}) {
          span.setAttributes({ ...outcome, 'error.type': failure });
          if (failure !== undefined) span.setStatus({ code: SpanStatusCode.ERROR });
          span.end();
        },
      };
    },
    stop: () => atMost(FLUSH_MS, provider.shutdown().catch(warn)),
  };
}

function contextOf(traceparent: string | undefined): Context {
  const parent = traceparent === undefined ? null : parseTraceParent(traceparent);
  return parent ? trace.setSpanContext(ROOT_CONTEXT, { ...parent, isRemote: true }) : ROOT_CONTEXT;
}

function warnNowAndThen(logger: Logger): (error: unknown) => void {
  let warnedAtMs = 0;
  return (error) => {
    if (Date.now() - warnedAtMs < WARN_EVERY_MS) return;
    warnedAtMs = Date.now();
    logger.warn({ reason: reasonOf(error) }, 'Spans could not be exported');
  };
}
