import { randomUUID } from 'node:crypto';
import { on, once } from 'node:events';
import { afterEach } from '@jest/globals';
import { LIVE_LIMITS, type Feed, type RequestMessage, type ServiceName } from '@holdfast/contracts';
import { createLogger, frameAddress, memoryTransport, requestAddress } from '@holdfast/runtime';
import { ServiceClient, type Listener } from '@holdfast/runtime';
import express from 'express';
import { WebSocket } from 'ws';
import { Authenticator } from '../access/authenticator.ts';
import { listen } from '../http/server.ts';
import { LiveServer, type LiveParts } from './live-server.ts';

const stops: (() => Promise<void>)[] = [];

afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

/** A real WebSocket server, whose logs are written by the test. Reads of carts are refused. */
export async function liveWith(limits = {}, parts: Partial<LiveParts> = {}) {
  const logger = createLogger('gateway').child({}, { level: 'silent' });
  const transport = memoryTransport();
  const heard = new Set<Listener>();
  const feeds = new Map<ServiceName, Feed>();
  for (const service of ['commerce', 'inventory'] as const) {
    transport.listen(requestAddress(service), {
      onMessage(body) {
        const { replyTo, requests } = JSON.parse(body) as RequestMessage;
        const problem = { code: 'UNAVAILABLE', detail: 'Not now.' };
        const replies = requests.map(({ id, type, input }) => {
          if (type !== 'FOLLOW') return { id, problem };
          feeds.set(service, input as Feed);
          return { id, output: { position: 0 } };
        });
        transport.send(replyTo, JSON.stringify({ positions: {}, replies }));
      },
    });
  }
  const live = new LiveServer({
    authenticator: new Authenticator('key', undefined as never, undefined as never),
    rateLimit: null,
    maxConnections: 10,
    limits: { ...LIVE_LIMITS, silenceMs: 60_000, ...limits },
    timeoutMs: 60_000,
    client: new ServiceClient(transport, logger),
    transport: {
      ...transport,
      listen(address, listener) {
        const stop = transport.listen(address, listener);
        heard.add(listener);
        return () => void (heard.delete(listener), stop());
      },
    },
    logger,
    ...parts,
  });
  const app = express().use((_, response) => void response.end('HTTP'));
  const server = await listen({ express: app, handle: app }, '127.0.0.1', 0, live);
  const stop = () => server.closeAfter(live.stop());
  stops.push(stop);

  async function connect(options = {}) {
    const socket = new WebSocket(`${server.url}/ws`, options);
    const messages = on(socket, 'message');
    const closed = new Promise((resolve) => socket.on('close', resolve));
    await once(socket, 'open');
    const next = async () => JSON.parse(String((await messages.next()).value[0]));
    const send = (message: unknown) => socket.send(JSON.stringify(message));
    return { socket, closed, next, send };
  }

  async function join(auth = {}) {
    const client = await connect();
    client.send({ type: 'auth', ...auth });
    const first = await client.next();
    if (first.type !== 'ready') throw new Error(`The first message was ${JSON.stringify(first)}.`);
    return client;
  }

  function log(source: ServiceName, after: number, ...written: [string, object][]) {
    const mark = (position: number) => ({ position, eventId: position ? `e${position}` : null });
    const events = written.map(([type, payload], index) => ({
      ...{ id: randomUUID(), type, version: 1, timestamp: 0, source, correlationId: '' },
      ...{ position: after + index + 1, payload },
    }));
    const frame = { source, after: mark(after), through: mark(after + events.length), events };
    const feed = feeds.get(source)!;
    frame.events = events.filter(({ type }) => feed.types.includes(type));
    transport.send(frameAddress(source, feed), JSON.stringify(frame));
  }

  return { url: server.url, connect, join, log, heard, stop };
}
