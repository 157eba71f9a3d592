import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { Client, eventually, spawnHoldfast } from '../support/index.ts';

/** Runs `holdfast up` in this folder, and resolves when it says that the shop is ready. */
export async function runUp(folder: string, variables = {}, args: string[] = []) {
  const run = await spawnHoldfast(['up', ...args], { HOLDFAST_PORT: '0', ...variables }, folder);
  const isReady = () => run.stdout.includes('Holdfast is ready');
  await eventually(() => isReady() || run.child.exitCode !== null, { timeoutMs: 110_000 });
  if (!isReady()) throw new Error(`holdfast up failed:\n${run.stderr}`);
  const endpoints = JSON.parse(fs.readFileSync(join(folder, '.holdfast/endpoints.json'), 'utf8'));
  const operator = new Client(endpoints.url, { authorization: `Bearer ${endpoints.operatorKey}` });
  return Object.assign(run, {
    endpoints,
    operator,
    guest: (sessionId: string) => new Client(endpoints.url, { 'x-session-id': sessionId }),
    available: async (productId: string) =>
      (await operator.read(`/v1/products/${productId}`)).available,
  });
}

function livingProcesses() {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , ...args]) => ({ pid: +pid, parent: +parent, command: args.join(' ') }));
}

export function childrenOf(pid: number, all = livingProcesses()) {
  return all.filter(({ parent }) => parent === pid);
}

export function descendantsOf(pid: number, all = livingProcesses()) {
  return childrenOf(pid, all).flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

export function survivorsOf(processes: { pid: number }[]) {
  return livingProcesses().filter((living) => processes.some(({ pid }) => pid === living.pid));
}

export function killAll(processes: { pid: number }[]) {
  for (const { pid } of processes) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}
