import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ownProcesses } from './processes.ts';
import { waitUntil } from './wait-until.ts';

export type Profiled = <Result>(name: string, work: () => Promise<Result>) => Promise<Result>;

/**
 * Call it before Holdfast starts. What it gives runs some work, and leaves a V8 profile of it
 * for the gateway and each service, as `<name>-<process>.cpuprofile`.
 */
export function profileInto(written: string | undefined, signal: AbortSignal): Profiled {
  if (written === undefined) return (_name, work) => work();
  if (process.platform !== 'linux') throw new Error('--profile needs Linux.');
  const folder = resolve(written);
  mkdirSync(folder, { recursive: true });
  const preload = `--import=${new URL('profiler.js', import.meta.url).href}`;
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} ${preload}`;
  process.env.BENCH_PROFILE_DIR = folder;

  return async (name, work) => {
    const profiled = ownProcesses().filter(({ isService }) => isService);
    for (const { pid } of profiled) process.kill(pid, 'SIGUSR2');
    const result = await work();
    for (const { pid, role } of profiled) {
      const file = join(folder, `${pid}.cpuprofile`);
      process.kill(pid, 'SIGUSR2');
      await waitUntil(`the profile of ${role}`, () => existsSync(file), signal);
      renameSync(file, join(folder, `${name}-${role}.cpuprofile`));
    }
    return result;
  };
}
