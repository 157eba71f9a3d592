import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { enabledServices } from '@holdfast/contracts';
import { freePort } from '@holdfast/infra';
import { environmentWith } from '../support/command-line.ts';
import { Client, eventually, freshDatabasePrefix, freshFolder } from '../support/index.ts';
import { runHoldfast, spawnHoldfast } from '../support/index.ts';
import { copyMigratedDatabases } from '../support/migrated-databases.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a folder's own holdfast.yaml, in one process, and loads its files as the docs say. */
export async function openExample(folder: string, further = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const variables = {
    HOLDFAST_DATA_DIR: freshFolder(),
    HOLDFAST_URL: url,
    HOLDFAST_PORT: String(port),
    HOLDFAST_OPERATOR_KEY: randomUUID(),
    DATABASE_URL: freshDatabasePrefix(),
  };
  await copyMigratedDatabases(variables, enabledServices({}));
  Object.assign(variables, { HOLDFAST_CONFIG: join(ROOT, folder, 'holdfast.yaml') }, further);
  const serving = await spawnHoldfast(['serve', 'all'], variables);
  await eventually(() => new Client(url).read('/ready'));
  const options = { cwd: ROOT, env: environmentWith(variables) };
  const loaded = await promisify(execFile)(
    process.execPath,
    ['examples/load.mjs', folder],
    options,
  );
  if (loaded.stderr !== '') throw new Error(loaded.stderr);

  const holdfast = (...args: string[]) => runHoldfast(args, variables);
  return {
    holdfast,
    operator: new Client(url, { authorization: `Bearer ${variables.HOLDFAST_OPERATOR_KEY}` }),
    guest: () => new Client(url, { 'x-session-id': randomUUID() }),
    async customer(level?: string) {
      const claims = level === undefined ? [] : ['--membership-level', level];
      const { stdout } = await holdfast('token', '--sub', randomUUID(), ...claims);
      return new Client(url, { authorization: `Bearer ${stdout.trim()}` });
    },
    async close() {
      serving.child.kill();
      await serving.ended;
    },
  };
}
