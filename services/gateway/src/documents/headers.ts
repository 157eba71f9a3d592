import { LIMITS } from '@holdfast/contracts';
import type { Route } from '../routes/route.ts';

const key = { type: 'string', minLength: 1, maxLength: LIMITS.idLength };
const text = { type: 'string' };

function header(name: string, schema: object, description: string, required = false): object {
  return { name, in: 'header', required, description, schema };
}

export const REQUEST_HEADERS = {
  IdempotencyKey: header(
    'Idempotency-Key',
    key,
    'Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it.',
  ),
  Position: header(
    'X-Holdfast-Position',
    text,
    "From a write's response. Any gateway then answers with nothing older than that write.",
  ),
  CorrelationId: header('X-Correlation-Id', key, 'Carried by the events that the request causes.'),
  WebhookId: header('webhook-id', text, 'The id of the message, which is signed too.', true),
  WebhookTimestamp: header('webhook-timestamp', text, 'When it was signed, in Unix seconds.', true),
};

export const RESPONSE_HEADERS = {
  'X-Correlation-Id': { description: 'The one that was sent, or a new one.', schema: text },
  'X-Holdfast-Position': { description: 'To send with later reads.', required: true, schema: text },
  'X-Session-Id': {
    description: 'A new session, for a guest who sent none.',
    schema: { type: 'string', format: 'uuid' },
  },
  'Retry-After': { description: 'Seconds to wait.', required: true, schema: { type: 'integer' } },
  'WWW-Authenticate': { description: 'Always `Bearer`.', required: true, schema: text },
};

export const SECURITY_SCHEMES = {
  guest: {
    type: 'apiKey',
    in: 'header',
    name: 'X-Session-Id',
    description: "A random UUID of your own, or the one in a write's response. Keep it secret.",
  },
  customer: {
    type: 'http',
    scheme: 'bearer',
    bearerFormat: 'JWT',
    description: "A token from the shop's identity provider, or from `holdfast token`.",
  },
  operator: {
    type: 'http',
    scheme: 'bearer',
    description: 'The operator key, or a token with the role `admin`.',
  },
  warehouse: {
    type: 'apiKey',
    in: 'header',
    name: 'webhook-signature',
    description: "A Standard Webhooks signature, made with the warehouse's `webhookSecret`.",
  },
  stripe: {
    type: 'apiKey',
    in: 'header',
    name: 'Stripe-Signature',
    description: "Stripe's signature, made with `payments.stripe.webhookSecret`.",
  },
};

type Requirement = Partial<Record<keyof typeof SECURITY_SCHEMES, []>>;

/** Any one of a route's requirements will do. The empty one asks for nothing. */
const SECURITY: Record<Exclude<Route['access'], 'signed'>, Requirement[]> = {
  probe: [],
  anyone: [{ guest: [] }, { customer: [] }, { operator: [] }, {}],
  customer: [{ customer: [] }, { operator: [] }],
  operator: [{ operator: [] }],
};

export function securityOf(route: Route): Requirement[] {
  return route.access === 'signed' ? [{ [route.signer]: [] }] : SECURITY[route.access];
}

/** A signed message is safe to repeat without one. */
export function takesIdempotencyKey(route: Route): boolean {
  if (route.access === 'probe' || route.access === 'signed') return false;
  return route.method !== 'GET' && !route.keyless;
}

export function requestHeadersOf(route: Route): object[] {
  const names: (keyof typeof REQUEST_HEADERS)[] = [];
  if (takesIdempotencyKey(route)) names.push('IdempotencyKey');
  if (route.access === 'signed') {
    if (route.signer === 'warehouse') names.push('WebhookId', 'WebhookTimestamp');
  } else if (route.access !== 'probe') names.push('Position');
  names.push('CorrelationId');
  return names.map((name) => ({ $ref: `#/components/parameters/${name}` }));
}

export function successHeadersOf({ method, access }: Route): object {
  if (method === 'GET') return responseHeaders();
  if (access === 'anyone') return responseHeaders('X-Holdfast-Position', 'X-Session-Id');
  return responseHeaders('X-Holdfast-Position');
}

export function problemHeadersOf(status: number): object {
  if (status === 401) return responseHeaders('WWW-Authenticate');
  return status === 429 || status === 503 ? responseHeaders('Retry-After') : responseHeaders();
}

function responseHeaders(...names: (keyof typeof RESPONSE_HEADERS)[]): object {
  return Object.fromEntries(
    [...names, 'X-Correlation-Id'].map((name) => [name, { $ref: `#/components/headers/${name}` }]),
  );
}
