import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fingerprint, projectRoot } from './project.mjs';

const STAMP = join(projectRoot, 'node_modules', '.holdfast-installed');
const LOCK = join(projectRoot, 'dist', 'install.lock');
const LOCK_RENEWAL_MS = 1000;
const LOCK_EXPIRY_MS = 10_000;
/** Flags of the npm command that runs this, as in `npm pack --dry-run`, are not meant for pnpm. */
const OUTER_FLAGS = /^npm_config_(dry_run|force|global|json|location|omit|pack_destination)$/;

const read = (name) => fs.readFileSync(join(projectRoot, name), 'utf8');

/** Installs the locked dependencies, unless they are there already. */
export async function install() {
  const manifests = ['pnpm-lock.yaml', 'pnpm-workspace.yaml'].map(read);
  const wanted = fingerprint([...manifests, process.platform, process.arch]);
  const isCurrent = () => fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === wanted;
  if (isCurrent()) return;
  await whileLocked(async () => {
    if (isCurrent()) return;
    await runPnpm();
    fs.writeFileSync(STAMP, wanted);
  });
}

async function runPnpm() {
  const { packageManager } = JSON.parse(read('package.json'));
  process.stderr.write(`Installing dependencies with ${packageManager}\n`);
  const options = ['--frozen-lockfile', '--prod=false', '--reporter=append-only'];
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name));
  const pnpm = spawn('npx', ['--yes', packageManager, 'install', ...options], {
    cwd: projectRoot,
    env: { ...Object.fromEntries(inherited), CI: 'true' },
    stdio: ['ignore', process.stderr, process.stderr],
  });
  const [code] = await once(pnpm, 'exit');
  if (code !== 0) throw new Error('The install failed. Fix what pnpm reports above and try again.');
}

/** The holder keeps renewing the lock, so that one left by a killed install expires. */
async function whileLocked(work) {
  fs.mkdirSync(dirname(LOCK), { recursive: true });
  while (!tryLock()) await sleep(200);
  const renewal = setInterval(() => fs.writeFileSync(LOCK, 'renewed'), LOCK_RENEWAL_MS);
  try {
    await work();
  } finally {
    clearInterval(renewal);
    fs.rmSync(LOCK, { force: true });
  }
}

function tryLock() {
  try {
    fs.writeFileSync(LOCK, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    const lock = fs.statSync(LOCK, { throwIfNoEntry: false });
    if (lock && Date.now() - lock.mtimeMs > LOCK_EXPIRY_MS) fs.rmSync(LOCK, { force: true });
    return false;
  }
}
