import fs from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { keptPort } from '../folder/ports.ts';
import { keptSecret } from '../folder/private-files.ts';
import type { Child } from '../processes/child.ts';
import { runProgram } from '../processes/run-program.ts';
import type { Supervisor } from '../processes/supervisor.ts';
import type { SearchOptions } from './fetch-postgres.ts';
import { postgresAccount, type PostgresAccount } from './postgres-account.ts';

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  fsync: 'on',
  synchronous_commit: 'on',
  max_connections: '300',
  // The log's buffers grow with this. Memory is taken only as it is used.
  shared_buffers: '256MB',
  // After a checkpoint each changed page is logged whole, so a sale should not bring one on.
  max_wal_size: '2GB',
  // No query here runs long enough to repay compiling it.
  jit: 'off',
  // Containers have little room in /dev/shm, and a killed server would leave its files there.
  dynamic_shared_memory_type: 'mmap',
  log_checkpoints: 'off',
  // Statements can hold customers' names and addresses.
  log_min_error_statement: 'panic',
};

/** Knows Unicode's cases, and sorts alike on every machine. */
const LOCALE = ['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

const ENVIRONMENT = { PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC' };

export interface PrivateServer {
  url: string;
  child: Child;
  /** Resolves once the server takes connections. */
  ready(): Promise<void>;
}

/** Starts a Postgres server on loopback that keeps everything in this folder. */
export async function startPostgres(
  supervisor: Supervisor,
  folder: string,
  {
    settings: furtherSettings,
    ...search
  }: SearchOptions & { settings?: Record<string, string> } = {},
): Promise<PrivateServer> {
  const account = await postgresAccount(search);
  const password = keptSecret(join(folder, 'password'));
  const data = join(folder, 'data');
  if (!fs.existsSync(data)) await createCluster(account, folder, data);
  const port = await keptPort(join(folder, 'port'));
  const settings = Object.entries({ ...SETTINGS, ...furtherSettings }).flatMap(([key, value]) => [
    '-c',
    `${key}=${value}`,
  ]);
  const child = supervisor.start({
    name: 'Postgres',
    command: join(account.binFolder, 'postgres'),
    args: ['-D', account.pathTo(data), '-p', String(port), ...settings],
    env: ENVIRONMENT,
    cwd: data,
    user: account.user,
    stopSignal: 'SIGINT',
    stopOrder: 10,
    // The id in a stale lock file may be another process's by now. Shared memory is the real lock.
    beforeStart: () => fs.rmSync(join(data, 'postmaster.pid'), { force: true }),
  });
  const url = `postgres://holdfast:${password}@127.0.0.1:${port}/postgres`;
  return { url, child, ready: () => supervisor.waitFor('Postgres', () => connectOnce(url)) };
}

/** The cluster gets its name only when it is whole, so an interrupted first start does no harm. */
async function createCluster(
  account: PostgresAccount,
  folder: string,
  data: string,
): Promise<void> {
  const draft = fs.mkdtempSync(`${data}.new-`);
  const password = fs.openSync(join(folder, 'password'), 'r');
  try {
    if (account.user) {
      fs.chownSync(draft, account.user.uid, account.user.gid);
      fs.fchownSync(password, account.user.uid, account.user.gid);
    }
    const access = ['--username=holdfast', '--pwfile=/dev/stdin', '--auth=scram-sha-256'];
    await runProgram(
      join(account.binFolder, 'initdb'),
      ['-D', account.pathTo(draft), '--encoding=UTF8', ...LOCALE, ...access],
      { ...account.user, cwd: draft, env: ENVIRONMENT, input: password },
    );
    fs.renameSync(draft, data);
  } finally {
    if (account.user) fs.fchownSync(password, 0, 0);
    fs.closeSync(password);
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

async function connectOnce(url: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on('error', () => undefined);
  await client.connect();
  await client.end();
}
