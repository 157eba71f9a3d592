import { unescape } from 'node:querystring';
import { Agent, request as send } from 'undici';
import type { AdapterContext } from '../adapter.ts';
import { WarehouseError } from '../warehouse-error.ts';
import { Answer } from './answer.ts';
import { connectionFailure, statusFailure } from './failures.ts';

const MAX_CONNECT_MS = 10_000;

export interface ApiSettings {
  /** Its path and query go with every request; a user and password become Basic authentication. */
  baseUrl: string;
  headers: Record<string, string>;
  timeoutMs: number;
  /** A vendor's own name for `Retry-After`, in lower case. */
  retryAfterHeader?: string;
}

export interface ApiRequest {
  method: 'GET' | 'POST' | 'PUT';
  path: string;
  query?: Record<string, string | undefined>;
  body?: unknown;
  /** Personal data in the request. A message that quotes the warehouse leaves it out. */
  personal?: readonly string[];
}

/** A warehouse's JSON API: every request is paced, has a deadline, and is sent only once. */
export class JsonApi {
  private readonly agent: Agent;
  private readonly headers: Record<string, string>;
  private readonly secrets: string[];

  constructor(
    private readonly settings: ApiSettings,
    private readonly context: AdapterContext,
  ) {
    const url = new URL(settings.baseUrl);
    const own = { ...basicAuthentication(url), ...inLowerCase(settings.headers) };
    this.headers = { accept: 'application/json', 'user-agent': 'holdfast', ...own };
    this.secrets = [
      // Of `Bearer <token>`, a warehouse may quote the token alone.
      ...Object.values(own).flatMap((value) => [value, value.replace(/^\S+ +/, '')]),
      ...url.searchParams.values(),
      unescape(url.password || url.username),
    ];
    const connectTimeout = Math.min(settings.timeoutMs, MAX_CONNECT_MS);
    this.agent = new Agent({ connectTimeout, headersTimeout: 0, bodyTimeout: 0 });
    context.signal.addEventListener('abort', () => void this.agent.destroy(), { once: true });
  }

  /** `read` gets a 2xx, or a 4xx that speaks of this request. All else is a WarehouseError. */
  call<Result>(request: ApiRequest, read: (answer: Answer) => Promise<Result>): Promise<Result> {
    return this.context.pace(async () => {
      const name = `${request.method} ${request.path}`;
      if (this.context.signal.aborted) {
        throw new WarehouseError('notDone', `${name} was not sent: the service is stopping.`);
      }
      const deadline = new AbortController();
      const timer = setTimeout(() => deadline.abort(), this.settings.timeoutMs);
      let answer: Answer | undefined;
      try {
        answer = await this.exchange(name, request, deadline.signal);
        const failure = await statusFailure(
          answer,
          this.context.nowMs(),
          this.settings.retryAfterHeader,
        );
        if (failure) throw failure;
        return await read(answer);
      } catch (error) {
        if (error instanceof WarehouseError) throw error;
        throw connectionFailure(name, error, {
          stopping: this.context.signal.aborted,
          timedOutAfterMs: deadline.signal.aborted ? this.settings.timeoutMs : null,
        });
      } finally {
        await answer?.discard();
        clearTimeout(timer);
      }
    });
  }

  private async exchange(name: string, request: ApiRequest, signal: AbortSignal): Promise<Answer> {
    const { method, body, personal = [] } = request;
    const requestedAtMs = this.context.nowMs();
    const response = await send(this.urlOf(request), {
      dispatcher: this.agent,
      signal,
      method,
      headers: { ...this.headers, ...(body !== undefined && JSON_CONTENT) },
      body: body === undefined ? null : JSON.stringify(body),
    });
    return new Answer(name, requestedAtMs, response, { secrets: this.secrets, personal });
  }

  private urlOf({ path, query = {} }: ApiRequest): URL {
    const url = new URL(this.settings.baseUrl);
    url.pathname = url.pathname.replace(/\/+$/, '') + path;
    for (const [name, value] of Object.entries(query)) {
      if (value !== undefined) url.searchParams.set(name, value);
    }
    return url;
  }
}

const JSON_CONTENT = { 'content-type': 'application/json' };

function basicAuthentication({ username, password }: URL): Record<string, string> {
  if (username === '' && password === '') return {};
  const credentials = Buffer.from(`${unescape(username)}:${unescape(password)}`);
  return { authorization: `Basic ${credentials.toString('base64')}` };
}

function inLowerCase(headers: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  );
}
