import type { Logger } from '../logger.ts';
import type { Protocol, Tracer } from './tracer.ts';

/** Loads the SDK only if the OTEL_ variables ask for traces. */
export async function startTracer(name: string, logger: Logger): Promise<Tracer | undefined> {
  const protocol = protocolAskedFor(process.env);
  if (protocol === undefined) return undefined;
  const { startOtlpTracer } = await import('./otlp-tracer.ts');
  return startOtlpTracer(name, protocol, logger);
}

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
