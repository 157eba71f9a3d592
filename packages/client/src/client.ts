import createFetchClient, { defaultPathSerializer, type Client } from 'openapi-fetch';
import { v4 as uuid } from 'uuid';
import type { paths } from './api.generated.ts';
import { guestSessionId, type SessionStore } from './guest-session.ts';
import { DEFAULT_RETRIES, sendWithRetries, type RetryOptions, type Send } from './retries.ts';
import type { Problem } from './schemas.ts';

const POSITION = 'X-Holdfast-Position';
const FILE_PATH: keyof paths = '/v1/admin/imports';

export interface ClientOptions {
  /** The gateway, as in `https://stock.example.com`. */
  url: string;
  /** A customer's token or the operator key. A function is asked once for each call. */
  token?: string | (() => string | undefined | Promise<string | undefined>);
  /** The guest that this client is, while it has no token. */
  sessionId?: string;
  /** Keeps the id that is made if none is given: `localStorage` in a page. Null keeps none. */
  store?: SessionStore | null;
  /** The `position` of an earlier client, whose writes this one must see. */
  position?: string;
  retries?: Partial<RetryOptions>;
  fetch?: Send;
}

export interface HoldfastClient extends Client<paths> {
  /** The guest's only secret. `POST /v1/cart/merge` takes it at sign-in. */
  readonly sessionId: string;
  /** From the last write that was answered. */
  readonly position: string | undefined;
}

/** One client is one shopper. A refusal comes back as `error`, and is never thrown. */
export function createClient(options: ClientOptions): HoldfastClient {
  const sessionId = options.sessionId ?? guestSessionId(options.store);
  const retries = { ...DEFAULT_RETRIES, ...options.retries };
  const send: Send = options.fetch ?? ((request) => fetch(request));
  let { position } = options;

  async function call(request: Request): Promise<Response> {
    const { headers } = request;
    const setUnlessGiven = (name: string, value: string | undefined): void => {
      if (value && !headers.has(name)) headers.set(name, value);
    };
    const token = typeof options.token === 'function' ? await options.token() : options.token;
    if (token) setUnlessGiven('Authorization', `Bearer ${token}`);
    else setUnlessGiven('X-Session-Id', sessionId);
    if (takesKey(request)) setUnlessGiven('Idempotency-Key', uuid());
    setUnlessGiven(POSITION, position);

    let response = await sendWithRetries(request, send, retries);
    // A new operator key voids every position token, and would otherwise end this client's life.
    if (await refusesPosition(response)) {
      position = undefined;
      headers.delete(POSITION);
      response = await sendWithRetries(request, send, retries);
    }
    position = response.headers.get(POSITION) ?? position;
    return response;
  }

  return {
    ...createFetchClient<paths>({
      baseUrl: options.url,
      fetch: call,
      pathSerializer: fillPath,
      bodySerializer: (body: unknown) => (body instanceof Blob ? body : JSON.stringify(body)),
    }),
    sessionId,
    get position() {
      return position;
    },
  };
}

/** The gateway keeps no key for a file, so a repeat of one would be imported again. */
function takesKey({ method, url }: Request): boolean {
  return method !== 'GET' && !new URL(url).pathname.endsWith(FILE_PATH);
}

/** A URL drops these segments, so that removing the line `.` would empty the whole cart. */
function fillPath(path: string, values: Record<string, unknown>): string {
  for (const [name, value] of Object.entries(values)) {
    if (value === '' || value === '.' || value === '..') {
      throw new TypeError(`${name} cannot be ${JSON.stringify(value)} in ${path}.`);
    }
  }
  return defaultPathSerializer(path, values);
}

async function refusesPosition(response: Response): Promise<boolean> {
  if (response.status !== 400) return false;
  const { errors = [] } = (await response.clone().json()) as Problem;
  return errors.some(({ field }) => field === POSITION);
}
