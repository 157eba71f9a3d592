import { resolve } from 'node:path';
import type { ServiceName } from '@holdfast/contracts';

const MIN_KEY_LENGTH = 8;
const MAX_KEY_LENGTH = 500;

/** An empty variable counts as unset, as Compose and Kubernetes often leave them. */
export function variable(variables: NodeJS.ProcessEnv, name: string): string | undefined {
  return variables[name] === '' ? undefined : variables[name];
}

export function dataDirOf(variables: NodeJS.ProcessEnv): string {
  return resolve(variable(variables, 'HOLDFAST_DATA_DIR') ?? '.holdfast');
}

export function addressOf(variables: NodeJS.ProcessEnv): { host: string; port: number } {
  const host = variable(variables, 'HOLDFAST_HOST') ?? '127.0.0.1';
  return { host, port: parsePort('HOLDFAST_PORT', variable(variables, 'HOLDFAST_PORT') ?? '3000') };
}

export function parsePort(name: string, written: string): number {
  if (/^\d{1,5}$/.test(written) && Number(written) <= 65_535) return Number(written);
  throw new Error(`${name} is "${written}". Expected a port up to 65535, or 0 for a free one.`);
}

export function givenOperatorKey(variables: NodeJS.ProcessEnv): string | undefined {
  const key = variable(variables, 'HOLDFAST_OPERATOR_KEY');
  if (key === undefined) return undefined;
  if (/^[!-~]+$/.test(key) && key.length >= MIN_KEY_LENGTH && key.length <= MAX_KEY_LENGTH) {
    return key;
  }
  throw new Error(
    `HOLDFAST_OPERATOR_KEY has ${key.length} characters. Expected ${MIN_KEY_LENGTH} to ` +
      `${MAX_KEY_LENGTH} of ASCII, with no spaces. Make one with: openssl rand -hex 24`,
  );
}

/** Where commands find a gateway. It has no slash at its end. */
export function givenUrl(variables: NodeJS.ProcessEnv): string | undefined {
  const url = urlVariable(variables, 'HOLDFAST_URL', /^https?:$/, 'https://shop.example.com');
  return url?.replace(/\/+$/, '');
}

export function givenAmqpUrl(variables: NodeJS.ProcessEnv): string | undefined {
  const written = variable(variables, 'AMQP_URL');
  const isNode = (url: string): boolean => /^amqps?:\/\//i.test(url) && URL.canParse(url);
  if (written === undefined || brokerNodes(written).every(isNode)) return written;
  throw new Error(
    'AMQP_URL is not a URL like amqp://user:password@host:5672, or several with commas between. ' +
      'Percent-encode any odd characters.',
  );
}

/** The URL of each node that an AMQP_URL names. */
export function brokerNodes(amqpUrl: string): string[] {
  return amqpUrl.split(',').map((url) => url.trim());
}

/** The server that holds every service's database, or with a service, that one's own. */
export function givenDatabaseUrl(
  variables: NodeJS.ProcessEnv,
  service?: ServiceName,
): string | undefined {
  const example = 'postgres://user:password@host:5432/database';
  return urlVariable(variables, databaseVariable(service), /^postgres(ql)?:$/, example);
}

export function databaseVariable(service?: ServiceName): string {
  return `${service ? `${service.toUpperCase().replaceAll('-', '_')}_` : ''}DATABASE_URL`;
}

/** For messages. A password may also be in the query. */
export function withoutCredentials(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}

function urlVariable(
  variables: NodeJS.ProcessEnv,
  name: string,
  protocol: RegExp,
  example: string,
): string | undefined {
  const url = variable(variables, name);
  if (url === undefined || (URL.canParse(url) && protocol.test(new URL(url).protocol))) return url;
  throw new Error(`${name} is not a URL like ${example}. Percent-encode any odd characters.`);
}
