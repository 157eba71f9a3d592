import { pageOf, problemSchema, type ProblemCode } from '@holdfast/contracts';
import { z } from 'zod';
import { readEndpoints } from './configuration/data-folder.ts';
import { dataDirOf, givenOperatorKey, givenUrl } from './configuration/variables.ts';
import { messageOf } from './lifetime.ts';

const PATIENCE_MS = 30_000;

export interface GatewayAddress {
  url: string;
  operatorKey: string;
}

export interface GatewayRequest<Answer> {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Fields that are undefined are left out. */
  query?: Record<string, string | string[] | number | boolean | undefined>;
  /** A Blob is sent as it is, and anything else as JSON. */
  body?: unknown;
  /** What the answer must look like. */
  answer?: z.ZodType<Answer>;
  timeoutMs?: number;
}

/** The message is fit to show. `code` is null unless Holdfast itself refused. */
export class GatewayError extends Error {
  constructor(
    message: string,
    readonly code: ProblemCode | null = null,
  ) {
    super(message);
    this.name = 'GatewayError';
  }
}

/** The shop at HOLDFAST_URL, or else the one that last started in the data folder. */
export function findGateway(variables: NodeJS.ProcessEnv = process.env): GatewayAddress {
  const dataDir = dataDirOf(variables);
  const [given, givenKey] = [givenUrl(variables), givenOperatorKey(variables)];
  if (given !== undefined && givenKey !== undefined) return { url: given, operatorKey: givenKey };
  const local = readEndpoints(dataDir);
  // The local shop's key goes to no other address.
  if (local && (given ?? local.url) === local.url) {
    return { url: local.url, operatorKey: givenKey ?? local.operatorKey };
  }
  throw new GatewayError(
    given === undefined
      ? `No shop has started in ${dataDir}. Run "holdfast up", or set HOLDFAST_URL and ` +
          'HOLDFAST_OPERATOR_KEY.'
      : 'HOLDFAST_URL is set, so set HOLDFAST_OPERATOR_KEY to the key of that shop.',
  );
}

/** Calls the API as the operator. Rejects with a GatewayError unless the answer is a success. */
export async function askGateway<Answer = unknown>(
  gateway: GatewayAddress,
  path: string,
  request: GatewayRequest<Answer> = {},
): Promise<Answer> {
  const { status, json } = await exchange(gateway, path, request);
  if (status >= 200 && status < 300) {
    const answer = (request.answer ?? z.custom<Answer>()).safeParse(json);
    if (answer.success && json !== undefined) return answer.data;
  }
  const { data: problem } = problemSchema.safeParse(json);
  if (!problem) {
    const advice = 'Is that a Holdfast gateway of this version?';
    throw new GatewayError(`${gateway.url} answered ${path} oddly, with ${status}. ${advice}`);
  }
  const advice = problem.code === 'UNAUTHENTICATED' ? ' Check HOLDFAST_OPERATOR_KEY.' : '';
  throw new GatewayError(problem.detail + advice, problem.code);
}

/** All that a paged list has, a page at a time. */
export async function* everyGatewayPage<Item>(
  gateway: GatewayAddress,
  path: string,
  item: z.ZodType<Item>,
  query: GatewayRequest<Item>['query'] = {},
): AsyncGenerator<Item[]> {
  const answer = pageOf(item);
  let cursor: string | undefined;
  do {
    const page = await askGateway(gateway, path, { query: { ...query, cursor }, answer });
    yield page.data;
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
}

async function exchange(
  { url, operatorKey }: GatewayAddress,
  path: string,
  { method = 'GET', query = {}, body, timeoutMs = PATIENCE_MS }: GatewayRequest<unknown>,
): Promise<{ status: number; json: unknown }> {
  const target = new URL(url + path);
  for (const [name, value] of Object.entries(query)) {
    for (const each of [value ?? []].flat()) target.searchParams.append(name, String(each));
  }
  const isFile = body instanceof Blob;
  const type = isFile ? 'application/octet-stream' : 'application/json';
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(target, {
      method,
      headers: { authorization: `Bearer ${operatorKey}`, 'content-type': type },
      body: isFile ? body : body === undefined ? null : JSON.stringify(body),
      redirect: 'error',
      signal,
    });
    return { status: response.status, json: parseJson(await response.text()) };
  } catch (error) {
    if (signal.aborted) throw new GatewayError(`${url} did not answer in ${timeoutMs / 1000} s.`);
    const reason = messageOf((error as Error).cause ?? error);
    throw new GatewayError(`Cannot reach the shop at ${url} (${reason}). Is it running?`);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
