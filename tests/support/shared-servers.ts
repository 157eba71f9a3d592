import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { testFile } from './test-file.ts';

const servers = JSON.parse(process.env.HOLDFAST_TEST_SERVERS);
const freshName = () => `test_${randomBytes(6).toString('hex')}`;

/** Runs one statement on a connection of its own, and returns the rows. */
export async function query(databaseUrl: string, text: string, values: unknown[] = []) {
  const client = new pg.Client(databaseUrl);
  client.on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** The URL of an empty database. It goes when the servers do. */
export async function freshDatabase(): Promise<string> {
  const url = freshDatabasePrefix();
  await query(servers.databaseUrl, `CREATE DATABASE ${new URL(url).pathname.slice(1)}`);
  return url;
}

/** A DATABASE_URL under which Holdfast makes databases that nothing else uses. */
export function freshDatabasePrefix(): string {
  return new URL(`/${freshName()}`, servers.databaseUrl).href;
}

/** The AMQP URL of an empty virtual host. */
export async function freshBroker(): Promise<string> {
  const name = freshName();
  const everything = { configure: '.*', write: '.*', read: '.*' };
  await manage('PUT', `vhosts/${name}`, {});
  await manage('PUT', `permissions/${name}/holdfast`, everything);
  testFile.atEnd(() => manage('DELETE', `vhosts/${name}`));
  return `${servers.amqpUrl}/${name}`;
}

async function manage(method: string, path: string, body?: object) {
  const { username, password } = new URL(servers.amqpUrl);
  const response = await fetch(`${servers.managementUrl}/api/${path}`, {
    method,
    headers: {
      authorization: `Basic ${btoa(`${username}:${password}`)}`,
      'content-type': 'application/json',
    },
    body: body && JSON.stringify(body),
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`RabbitMQ refused ${method} ${path}: ${answer}`);
}
