import type { Problem } from '@holdfast/contracts';

export type Query = Record<string, string | number | boolean | null | undefined>;

/** Who asks. With neither, it is the operator. */
export interface Identity {
  /** A guest's session id. The request is then that guest's, and carries no cookie. */
  guest?: string | undefined;
  /** A customer's token, which likewise takes the cookie's place. */
  token?: string | undefined;
}

export interface ApiOptions extends Identity {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Empty values are left out. */
  query?: Query | undefined;
  /** Sent as JSON, unless it is a file. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** `status` is 0 when the gateway gave no answer. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly problem: Problem,
  ) {
    super(problem.detail);
  }
}

/** Sent with every request, so that any gateway shows what this tab last wrote. */
let position: string | null = null;

/** Calls the gateway as the operator. `Result` is the route's response in the contracts. */
export async function api<Result>(route: string, options: ApiOptions = {}): Promise<Result> {
  const { method = 'GET', query, body, guest, token, signal } = options;
  const isFile = body instanceof Blob;
  const response = await fetch(route + queryString(query), {
    method,
    signal,
    credentials: (guest ?? token) === undefined ? 'same-origin' : 'omit',
    body: isFile ? body : JSON.stringify(body),
    headers: {
      'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
      ...identityOf(options),
      ...(position !== null && { 'X-Holdfast-Position': position }),
      ...options.headers,
    },
  }).catch((error: unknown) => {
    throw signal?.aborted ? error : unanswered(0, 'The gateway cannot be reached.');
  });
  position = response.ok ? (response.headers.get('X-Holdfast-Position') ?? position) : null;
  const isJson = response.headers.get('Content-Type')?.includes('json') ?? false;
  const answer: unknown = isJson ? await response.json() : undefined;
  if (response.ok) return answer as Result;
  if (isJson) throw new ApiError(response.status, answer as Problem);
  throw unanswered(response.status, `The gateway answered with status ${response.status}.`);
}

/** A template tag that keeps each value inside its own segment of a path. */
export function path(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export function queryString(query: Query = {}): string {
  const pairs = Object.entries(query)
    .filter(([, value]) => value !== undefined && value !== null && value !== '')
    .map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`);
  return pairs.length === 0 ? '' : `?${pairs.join('&')}`;
}

function identityOf({ guest, token }: Identity): Record<string, string> {
  if (token !== undefined) return { Authorization: `Bearer ${token}` };
  return guest === undefined ? { 'X-Holdfast-Console': '1' } : { 'X-Session-Id': guest };
}

function unanswered(status: number, detail: string): ApiError {
  return new ApiError(status, { code: 'UNAVAILABLE', detail });
}
