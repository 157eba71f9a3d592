import { readdirSync, readFileSync } from 'node:fs';

/** The unit of times in /proc. */
const TICK_MS = 10;

interface Process {
  pid: number;
  parentPid: number;
  /** With that of its children that have ended. */
  cpuMs: number;
  startedAtTick: number;
}

/** Empty if the process has just ended. */
function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

function allProcesses(): Process[] {
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.map((pid) => {
    const stat = readProc(`${pid}/stat`);
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const ticks = fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
    const [parentPid, startedAtTick] = [Number(fields[1]), Number(fields[19])];
    return { pid: Number(pid), parentPid, cpuMs: ticks * TICK_MS, startedAtTick };
  });
}

/** Of all that this process started: the services, Postgres and RabbitMQ, and not the load. */
export function stackCpuMs(): number {
  const all = allProcesses();
  const below = (pid: number): number =>
    all
      .filter(({ parentPid }) => parentPid === pid)
      .reduce((sum, child) => sum + child.cpuMs + below(child.pid), 0);
  return below(process.pid);
}

/** The gateway and the services that this process started. */
export function services() {
  const uptimeMs = parseFloat(readProc('uptime')) * 1000;
  return allProcesses()
    .filter(({ parentPid }) => parentPid === process.pid)
    .flatMap(({ pid, cpuMs, startedAtTick }) => {
      const role = /\0serve\0([\w-]+)\0/.exec(readProc(`${pid}/cmdline`))?.[1];
      const peakKibibytes = Number(/VmHWM:\s+(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0);
      const ageMs = uptimeMs - startedAtTick * TICK_MS;
      return role ? [{ role, pid, cpuMs, ageMs, peakMb: (peakKibibytes * 1024) / 1e6 }] : [];
    });
}
