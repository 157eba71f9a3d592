import {
  EVENT_VERSION,
  eventEnvelope,
  LIVE_MESSAGES,
  LIVE_PATH,
  LIVE_REQUESTS,
  PAYLOADS,
  PUBLIC_EVENTS,
  sourceOf,
  type EventType,
} from '@holdfast/contracts';
import { PUBLIC_EXCHANGE } from '@holdfast/runtime';
import { z } from 'zod';
import { NamedSchemas, type Side } from './named-schemas.ts';

const INFO = {
  title: 'Holdfast events',
  version: String(EVENT_VERSION),
  description:
    `Public events go to the topic exchange \`${PUBLIC_EXCHANGE}\`, with their type as the ` +
    'routing key. Bind a durable queue of your own. Each comes at least once, so drop repeats by ' +
    '`id`. Each `source` publishes in the order of `position`. `timestamp`, and each field that ' +
    `ends in \`Ms\`, is in epoch milliseconds. Storefronts use the WebSocket \`${LIVE_PATH}\`.`,
};

const SERVERS = {
  broker: server('amqp', 'localhost:5672', 'RabbitMQ. Give each subscriber a user of its own.'),
  gateway: server('ws', '127.0.0.1:3000', 'The gateway, as for the HTTP API.'),
};

/** Its operations are Holdfast's: what it sends, a subscriber receives. */
export function asyncApiDocument(): object {
  const schemas = new NamedSchemas('draft-07');
  const events = Object.entries(PUBLIC_EVENTS) as [EventType, string][];
  const forEachEvent = (describe: (type: EventType, summary: string) => object): object =>
    Object.fromEntries(events.map(([type, summary]) => [type, describe(type, summary)]));
  const channels = {
    ...forEachEvent((type, summary) => eventChannel(type, summary, schemas)),
    live: {
      address: LIVE_PATH,
      description: 'Availability, and the changes to the cart and orders of whoever connects.',
      servers: [{ $ref: '#/servers/gateway' }],
      messages: {
        ...liveMessages(LIVE_MESSAGES, 'output', schemas),
        ...liveMessages(LIVE_REQUESTS, 'input', schemas),
      },
    },
  };
  return {
    asyncapi: '3.0.0',
    info: INFO,
    defaultContentType: 'application/json',
    servers: SERVERS,
    channels,
    operations: {
      ...forEachEvent((type) => ({
        ...operation('send', type, [type]),
        bindings: { amqp: { deliveryMode: 2 } },
      })),
      sendLiveMessage: operation('send', 'live', Object.keys(LIVE_MESSAGES)),
      receiveLiveRequest: operation('receive', 'live', Object.keys(LIVE_REQUESTS)),
    },
    components: { schemas: schemas.components },
  };
}

function eventChannel(type: EventType, summary: string, schemas: NamedSchemas): object {
  const envelope = eventEnvelope.extend({
    type: z.literal(type),
    version: z.literal(EVENT_VERSION),
    source: z.literal(sourceOf(type)),
    payload: PAYLOADS[type],
  });
  const message = {
    name: type,
    summary,
    correlationId: { location: '$message.payload#/correlationId' },
    payload: schemas.describe(envelope, 'output'),
    bindings: { amqp: { messageType: type } },
  };
  const exchange = { name: PUBLIC_EXCHANGE, type: 'topic', durable: true, autoDelete: false };
  return {
    address: type,
    summary,
    servers: [{ $ref: '#/servers/broker' }],
    messages: { [type]: message },
    bindings: { amqp: { is: 'routingKey', exchange } },
  };
}

function liveMessages(
  byType: Record<string, z.ZodType>,
  side: Side,
  schemas: NamedSchemas,
): object {
  return Object.fromEntries(
    Object.entries(byType).map(([name, schema]) => [
      name,
      { name, summary: schema.description, payload: schemas.describe(schema, side) },
    ]),
  );
}

function operation(action: 'send' | 'receive', channel: string, messages: string[]): object {
  return {
    action,
    channel: { $ref: `#/channels/${channel}` },
    messages: messages.map((name) => ({ $ref: `#/channels/${channel}/messages/${name}` })),
  };
}

function server(protocol: string, usualHost: string, description: string): object {
  return { protocol, description, host: '{host}', variables: { host: { default: usualHost } } };
}
