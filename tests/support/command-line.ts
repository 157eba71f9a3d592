import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import { testFile } from './test-file.ts';

type Variables = Record<string, string | undefined>;

/**
 * This process's environment, without whatever would point a test at someone's real shop, and
 * without further certificates, which Node.js reads at every start and loopback has no use for.
 */
export function environmentWith(variables: Variables): Variables {
  const leftOut = /^HOLDFAST_|^OTEL_|DATABASE_URL$|^AMQP_URL$|^NODE_EXTRA_CA_CERTS$/;
  const inherited = Object.entries(process.env).filter(
    ([name]) => name === 'HOLDFAST_LOG_LEVEL' || !leftOut.test(name),
  );
  return { ...Object.fromEntries(inherited), ...variables };
}

/** Starts `holdfast <args>`. `stdout` and `stderr` grow as it writes. */
export async function spawnHoldfast(args: string[], variables: Variables = {}, cwd = tmpdir()) {
  const child = spawn(process.execPath, [await testFile.build(), ...args], {
    cwd,
    env: environmentWith(variables),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended: Promise<number | null> = once(child, 'close').then(([code]) => code);
  const run = { child, ended, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => (run[name] += text));
    createInterface({ input: child[name] }).on('line', (line) => testFile.log(line));
  }
  testFile.atEnd(async () => {
    child.kill();
    await ended;
  });
  return run;
}

/** Runs `holdfast <args>` to its end. */
export async function runHoldfast(args: string[], variables: Variables = {}, cwd?: string) {
  const run = await spawnHoldfast(args, variables, cwd);
  const code = await run.ended;
  return { code, stdout: run.stdout, stderr: run.stderr };
}
