import { tmpdir } from 'node:os';
import { afterEach } from '@jest/globals';
import {
  SERVICE_NAMES,
  settingsSchema,
  type Positions,
  type Reply,
  type RequestEnvelope,
  type RequestMessage,
  type ServiceName,
  type WrittenSettings,
} from '@holdfast/contracts';
import { createLogger, memoryTransport, requestAddress } from '@holdfast/runtime';
import { startGateway, type Gateway, type GatewayOptions } from './gateway.ts';

export const OPERATOR_KEY = 'the-key-of-this-test';

type Answer = Omit<Reply, 'id'>;

interface Options {
  settings?: WrittenSettings;
  running?: readonly ServiceName[];
  answer?: (request: RequestEnvelope, service: ServiceName) => Answer | Promise<Answer>;
  positions?: (service: ServiceName) => Positions;
  cacheLimits?: GatewayOptions['cacheLimits'];
}

const started: Gateway[] = [];

afterEach(() => Promise.all(started.splice(0).map((gateway) => gateway.stop())));

/** A real gateway in front of services that answer as the test says, at position 7. */
export async function gatewayWith(options: Options = {}) {
  const { settings = {}, running = SERVICE_NAMES, answer = () => ({ output: {} }) } = options;
  const transport = memoryTransport();
  const received: RequestEnvelope[] = [];
  for (const service of running) {
    transport.listen(requestAddress(service), {
      onMessage(body) {
        const { replyTo, requests } = JSON.parse(body) as RequestMessage;
        received.push(...requests);
        requests.forEach(async (request) => {
          const replies = [{ id: request.id, ...(await answer(request, service)) }];
          const positions = options.positions?.(service) ?? { [service]: 7 };
          transport.send(replyTo, JSON.stringify({ positions, replies }));
        });
      },
    });
  }
  const gateway = await startGateway({
    settings: settingsSchema.parse(settings),
    host: '127.0.0.1',
    port: 0,
    operatorKey: OPERATOR_KEY,
    dataDir: tmpdir(),
    transport,
    cacheLimits: options.cacheLimits,
    logger: createLogger('gateway').child({}, { level: 'silent' }),
  });
  started.push(gateway);

  async function send(method: string, path: string, headers = {}, body?: unknown) {
    const response = await fetch(gateway.url + path, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
  }
  return { ...gateway, received, send, transport };
}

/** An answer that waits: `asked` resolves once a request has come, and `release` answers it. */
export function heldAnswer() {
  let release!: () => void;
  let onAsked!: () => void;
  const released = new Promise<Answer>((resolve) => (release = () => resolve({ output: {} })));
  const asked = new Promise<void>((resolve) => (onAsked = resolve));
  const answer = () => {
    onAsked();
    return released;
  };
  return { asked, release, answer };
}
