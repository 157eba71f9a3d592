import fs from 'node:fs';
import { join } from 'node:path';
import { userCache } from '../folder/user-cache.ts';
import { runProgram } from '../processes/run-program.ts';
import { condaForgePostgres, type SearchOptions } from './fetch-postgres.ts';
import { packagedPostgres } from './packaged-postgres.ts';

const NOBODY = { uid: 65_534, gid: 65_534 };
const SHARED_CACHE = '/var/cache/holdfast';

/** Who runs Postgres, and by which paths that user reaches what it needs. */
export interface PostgresAccount {
  user?: { uid: number; gid: number };
  binFolder: string;
  /** Names the working folder of the process that reads this path. */
  pathTo(workingFolder: string): string;
}

/**
 * Prefers conda-forge's build, which is the faster, to the one from npm.
 *
 * Postgres refuses to run as root, and another user may be shut out by a parent folder such as
 * /root. So it then runs from a shared cache, and reaches its data through the working folder
 * that it was started in. No folder's permissions are widened.
 */
export async function postgresAccount(search: SearchOptions): Promise<PostgresAccount> {
  if (process.getuid?.() !== 0) {
    const cache = userCache();
    const fetched = cache === undefined ? undefined : await condaForgePostgres(cache, search);
    const root = fetched ?? (await packagedPostgres()).root;
    return { binFolder: join(root, 'bin'), pathTo: (workingFolder) => workingFolder };
  }
  if (process.platform !== 'linux') {
    throw new Error('Postgres does not run as root. Start as another user, or set DATABASE_URL.');
  }
  const root = (await condaForgePostgres(sharedCache(), search)) ?? (await sharedPackagedCopy());
  return { user: NOBODY, binFolder: join(root, 'bin'), pathTo: () => '/proc/self/cwd' };
}

function sharedCache(): string {
  if (fs.existsSync(SHARED_CACHE)) return SHARED_CACHE;
  try {
    fs.mkdirSync(SHARED_CACHE, { recursive: true });
    fs.chmodSync(SHARED_CACHE, 0o755);
    return SHARED_CACHE;
  } catch (cause) {
    throw cannotShare(SHARED_CACHE, cause);
  }
}

async function sharedPackagedCopy(): Promise<string> {
  const { root, version } = await packagedPostgres();
  const copy = join(SHARED_CACHE, `postgres-${version}`);
  if (fs.existsSync(copy)) return copy;
  const draft = `${copy}.${process.pid}.new`;
  try {
    await runProgram('cp', ['-RP', root, draft]);
    await runProgram('chmod', ['-R', 'a+rX,go-w', draft]);
    fs.renameSync(draft, copy);
  } catch (cause) {
    fs.rmSync(draft, { recursive: true, force: true });
    const copiedByAnother = fs.existsSync(copy);
    if (!copiedByAnother) throw cannotShare(copy, cause);
  }
  return copy;
}

function cannotShare(folder: string, cause: unknown): Error {
  return new Error(
    `Cannot copy Postgres to ${folder} (${(cause as Error).message}). ` +
      'Start as a user other than root, or set DATABASE_URL.',
    { cause },
  );
}
