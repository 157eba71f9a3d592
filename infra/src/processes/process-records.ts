import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../error-code.ts';
import { readIfPresent } from '../folder/private-files.ts';

export interface ProcessRecord {
  file: string;
  pid: number;
  stopSignal: NodeJS.Signals;
}

/** A file for each process, by which a later run can tell whether that very process still lives. */
export class ProcessRecords {
  readonly #folder: string;
  readonly #inode: bigint;

  constructor(folder: string) {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.#folder = folder;
    this.#inode = fs.statSync(folder, { bigint: true }).ino;
  }

  /** Returns the record's file. It appears whole, so a reader never takes it for a stale one. */
  add(pid: number, stopSignal: NodeJS.Signals): string {
    const file = join(this.#folder, `${pid}_${stopSignal}_${randomUUID()}`);
    fs.writeFileSync(`${file}.new`, this.#identityOf(pid) ?? 'ended');
    fs.renameSync(`${file}.new`, file);
    return file;
  }

  remove(file: string): void {
    fs.rmSync(file, { force: true });
  }

  /** Drops the records of the others. */
  living(): ProcessRecord[] {
    return fs.readdirSync(this.#folder).flatMap((name) => {
      const [, pid, stopSignal] = /^(\d+)_(SIG\w+)_[\da-f-]+$/.exec(name) ?? [];
      if (pid === undefined) return [];
      const file = join(this.#folder, name);
      const identity = this.#identityOf(Number(pid));
      if (identity !== undefined && identity === readIfPresent(file)) {
        return [{ file, pid: Number(pid), stopSignal: stopSignal as NodeJS.Signals }];
      }
      this.remove(file);
      return [];
    });
  }

  /** Process ids are reused, and a copy of the folder has no claim on the original's processes. */
  #identityOf(pid: number): string | undefined {
    const start = process.platform === 'linux' ? startFromProc(pid) : startFromPs(pid);
    return start === undefined ? undefined : `${this.#inode} ${start}`;
  }
}

function startFromProc(pid: number): string | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = readIfPresent('/proc/sys/kernel/random/boot_id') ?? '';
    return state === 'Z' ? undefined : `${boot.trim()} ${fields[18] ?? ''}`;
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ESRCH') return undefined;
    throw error;
  }
}

function startFromPs(pid: number): string | undefined {
  const { stdout } = spawnSync('ps', ['-o', 'stat=,lstart=', '-p', String(pid)], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, TZ: 'UTC' },
  });
  return /^\s*[^Z\s]\S*\s+(.+)/.exec(stdout)?.[1];
}

/** Does nothing if there is no such process. A negative id names a process group. */
export function signalProcess(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch (error) {
    // macOS answers EPERM for a group that holds only zombies.
    if (errorCode(error) !== 'ESRCH' && errorCode(error) !== 'EPERM') throw error;
  }
}
