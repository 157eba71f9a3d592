import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { readIfPresent } from '../folder/private-files.ts';
import { userCache } from '../folder/user-cache.ts';
import { findProgram, foldersOnPath } from '../processes/find-program.ts';
import { unpackRabbitMq } from './unpack-rabbitmq.ts';

const HOMEBREW_FOLDERS = ['/opt/homebrew', '/usr/local'].flatMap((prefix) => [
  `${prefix}/opt/rabbitmq/sbin`,
  `${prefix}/opt/erlang/bin`,
]);

export interface RabbitMqInstall {
  /** Where it came from, in words. */
  origin: string;
  server: string;
  epmd: string;
  env: NodeJS.ProcessEnv;
}

export class NoRabbitMqError extends Error {}

export interface SearchOptions {
  /** Holds the copy if the user's cache folder cannot. */
  spareFolder: string;
  output: (line: string) => void;
  signal?: AbortSignal;
}

/** The machine's RabbitMQ, or else a copy of the distribution's, fetched once for each user. */
export async function findRabbitMq(options: SearchOptions): Promise<RabbitMqInstall> {
  const installed = installedOnMachine();
  if (installed) return installed;
  if (!findProgram('apt-get', searchPath()))
    throw new NoRabbitMqError('RabbitMQ is not installed.');

  const root = join(userCache() ?? options.spareFolder, `rabbitmq-${systemFingerprint()}`);
  if (!fs.existsSync(root)) {
    options.output(`Fetching RabbitMQ with apt into ${root}. This happens once.`);
    try {
      await unpackRabbitMq(root, options.signal);
    } catch (cause) {
      options.signal?.throwIfAborted();
      const reason = (cause as Error).message;
      throw new NoRabbitMqError(`RabbitMQ could not be fetched: ${reason}`, { cause });
    }
  }
  return unpackedIn(root);
}

function installedOnMachine(): RabbitMqInstall | undefined {
  // On Debian, the one on the PATH is a wrapper that insists on the system's own node.
  const server = packagedServer('/') ?? findProgram('rabbitmq-server', searchPath());
  const erl = findProgram('erl', searchPath());
  if (server === undefined || erl === undefined) return undefined;
  const epmd = findProgram('epmd', searchPath()) ?? join(dirname(fs.realpathSync(erl)), 'epmd');
  const env = { PATH: searchPath().join(delimiter) };
  return { origin: 'the one installed on this machine', server, epmd, env };
}

function unpackedIn(root: string): RabbitMqInstall {
  const erlang = join(root, 'usr/lib/erlang');
  const path = [join(erlang, 'bin'), ...searchPath()];
  const server = packagedServer(root);
  const epmd = findProgram('epmd', path);
  if (server === undefined || epmd === undefined) {
    throw new NoRabbitMqError(`The RabbitMQ in ${root} is incomplete. Delete it to fetch it anew.`);
  }
  const libraries = ['usr/lib', 'lib'].flatMap((folder) =>
    pathsIn(join(root, folder)).filter((path) => path.includes('-linux-')),
  );
  const env = {
    PATH: path.join(delimiter),
    // An Erlang of the system's own needs to be shown the applications that it lacks.
    ...(fs.existsSync(join(erlang, 'bin/erl')) ? {} : { ERL_LIBS: join(erlang, 'lib') }),
    ...(libraries.length === 0 ? {} : { LD_LIBRARY_PATH: libraries.join(delimiter) }),
  };
  return { origin: `the copy in ${root}`, server, epmd, env };
}

function packagedServer(root: string): string | undefined {
  const versions = pathsIn(join(root, 'usr/lib/rabbitmq/lib'));
  return findProgram(
    'rabbitmq-server',
    versions.map((version) => join(version, 'sbin')),
  );
}

/** A copy leans on the system's libraries, so it serves one release of one system. */
function systemFingerprint(): string {
  const release = readIfPresent('/etc/os-release')?.match(/^(ID|VERSION_ID)=.*$/gm) ?? [];
  return createHash('sha256')
    .update([...release, process.arch].join())
    .digest('hex')
    .slice(0, 8);
}

function searchPath(): string[] {
  return [...foldersOnPath(), ...HOMEBREW_FOLDERS];
}

function pathsIn(folder: string): string[] {
  return fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => join(folder, name)) : [];
}
