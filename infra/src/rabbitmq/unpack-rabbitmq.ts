import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { runProgram } from '../processes/run-program.ts';

const DOWNLOAD_PATIENCE_MS = 5 * 60_000;

/**
 * Unpacks Debian's or Ubuntu's RabbitMQ, and whatever it needs that the system lacks, into `root`.
 * It needs no privileges and installs nothing. `root` appears only when it is whole.
 */
export async function unpackRabbitMq(root: string, signal?: AbortSignal): Promise<void> {
  fs.mkdirSync(dirname(root), { recursive: true });
  const work = fs.mkdtempSync(`${root}.new-`);
  try {
    const draft = join(work, 'root');
    for (const archive of await download(work, signal)) {
      await runProgram('dpkg', ['-x', archive, draft], { signal });
    }
    relocateErlang(join(draft, 'usr/lib/erlang/bin/erl'));
    fs.renameSync(draft, root);
  } catch (error) {
    const unpackedByAnother = fs.existsSync(root);
    if (!unpackedByAnother) throw error;
  } finally {
    fs.rmSync(work, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function download(work: string, signal?: AbortSignal): Promise<string[]> {
  const archives = join(work, 'cache', 'archives');
  fs.mkdirSync(join(archives, 'partial'), { recursive: true });
  fs.mkdirSync(join(work, 'lists', 'partial'), { recursive: true });
  // The system's hooks tidy the system's own cache, which is not ours to touch.
  const configuration = join(work, 'apt.conf');
  const hooks = ['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'];
  fs.writeFileSync(configuration, hooks.map((hook) => `#clear APT::Update::${hook};\n`).join(''));
  const options = [
    `Dir::State::Lists=${join(work, 'lists')}`,
    `Dir::Cache=${join(work, 'cache')}`,
    'Debug::NoLocking=1',
  ].flatMap((option) => ['-o', option]);
  const apt = (...args: string[]): Promise<void> =>
    runProgram('apt-get', ['-c', configuration, ...options, ...args], {
      signal,
      timeout: DOWNLOAD_PATIENCE_MS,
    });

  // One broken source fails the update, though the others may well have the package.
  const updateFailure = await apt('update').catch((error: unknown) => error);
  try {
    await apt('install', '-y', '--download-only', '--no-install-recommends', 'rabbitmq-server');
  } catch (error) {
    throw updateFailure ?? error;
  }
  const names = fs.readdirSync(archives).filter((name) => name.endsWith('.deb'));
  return names.map((name) => join(archives, name));
}

/** Debian writes /usr/lib/erlang into this script. It is absent if the system has Erlang. */
function relocateErlang(erl: string): void {
  if (!fs.existsSync(erl)) return;
  const ownRoot = 'ROOTDIR="$(cd "$(dirname "$0")/.." && pwd)"';
  const script = fs.readFileSync(erl, 'utf8');
  fs.writeFileSync(
    erl,
    script.replace(/\bROOTDIR="?\/usr\/lib\/erlang"?/g, () => ownRoot),
  );
}
