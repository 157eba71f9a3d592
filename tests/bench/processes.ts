import { readdirSync, readFileSync } from 'node:fs';

/** Linux counts processor time in hundredths of a second. */
const TICK_US = 10_000;

export interface OwnProcess {
  pid: number;
  role: string;
  /** The gateway too. */
  isService: boolean;
  /** In user and kernel mode, with that of its children that have ended. */
  cpuUs: number;
}

/** Microseconds of processor time, by role. */
export type CpuTimes = Map<string, number>;

/** This process and its descendants. Empty, except on Linux. */
export function ownProcesses(): OwnProcess[] {
  if (process.platform !== 'linux') return [];
  const all = readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? readStat(name) : []));
  const family = all.filter(({ pid }) => pid === process.pid);
  for (const { pid } of family) family.push(...all.filter(({ parent }) => parent === pid));
  return family.map(({ pid, name, cpuUs }) => {
    const command = readIfAlive(`/proc/${pid}/cmdline`);
    const service = /\0serve\0([\w-]+)\0$/.exec(command)?.[1];
    return { pid, role: service ?? roleOf(pid, name, command), isService: !!service, cpuUs };
  });
}

/** What it gives tells the time used since this call. */
export function startCpuClock(): () => CpuTimes {
  const timesNow = () => ownProcesses().map(({ role, cpuUs }) => [role, cpuUs] as const);
  const negated = timesNow().map(([role, cpuUs]) => [role, -cpuUs] as const);
  return () => sumByRole([...timesNow(), ...negated]);
}

export function sumByRole(times: (readonly [string, number])[]): CpuTimes {
  const sums: CpuTimes = new Map();
  for (const [role, cpuUs] of times) sums.set(role, (sums.get(role) ?? 0) + cpuUs);
  return sums;
}

function roleOf(pid: number, name: string, command: string): string {
  if (pid === process.pid) return 'load';
  if (name === 'postgres') return 'Postgres';
  if (name.startsWith('beam')) return 'RabbitMQ';
  return command.endsWith('-server.js\0') ? 'Express' : 'other';
}

function readStat(pid: string) {
  const [, name, rest] = /^\d+ \((.*)\) (.*)/s.exec(readIfAlive(`/proc/${pid}/stat`)) ?? [];
  if (rest === undefined) return [];
  // From the third field of proc_pid_stat(5) on: ppid is the 4th, and the times the 14th to 17th.
  const fields = rest.split(' ').map(Number);
  const ticks = fields.slice(11, 15).reduce((sum, each) => sum + each);
  return [{ pid: Number(pid), name, parent: fields[1], cpuUs: ticks * TICK_US }];
}

function readIfAlive(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
