import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { ProcessRecords, signalProcess } from './process-records.ts';

const ORPHAN_PATIENCE_MS = 10_000;

/** Remembers the last line that it read, and acts on it when its input closes. */
const WATCHER = `while read -r line; do last=$line; done
for child in $last; do kill -s "\${child%:*}" "\${child#*:}"; done`;

/**
 * Keeps children from outliving a supervisor that is killed. A small shell stops them at once.
 * Should that be killed too, the next supervisor finds them by their records.
 */
export class OrphanGuard {
  readonly #records: ProcessRecords;
  readonly #targets = new Set<string>();
  readonly #watcher = spawn('/bin/sh', ['-c', WATCHER, 'holdfast-guard'], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  readonly #watcherEnded = new Promise((resolve) => {
    this.#watcher.once('exit', resolve).once('error', resolve);
  });

  constructor(folder: string) {
    this.#records = new ProcessRecords(folder);
    this.#watcher.stdin.on('error', () => undefined);
  }

  async endOrphans(): Promise<void> {
    for (const { pid, stopSignal } of this.#records.living()) signalProcess(pid, stopSignal);
    const killAtMs = Date.now() + ORPHAN_PATIENCE_MS;
    for (let left = this.#records.living(); left.length > 0; left = this.#records.living()) {
      if (Date.now() > killAtMs + ORPHAN_PATIENCE_MS) {
        const pids = left.map(({ pid }) => pid).join(', ');
        throw new Error(`Processes of an earlier run will not end: ${pids}. End them yourself.`);
      }
      if (Date.now() > killAtMs) for (const { pid } of left) signalProcess(-pid, 'SIGKILL');
      await sleep(50);
    }
  }

  /** Call the returned function once the process has ended. */
  watch(pid: number, stopSignal: NodeJS.Signals): () => void {
    const target = `${stopSignal.slice('SIG'.length)}:${pid}`;
    this.#targets.add(target);
    this.#tellWatcher();
    const file = this.#records.add(pid, stopSignal);
    return () => {
      this.#targets.delete(target);
      this.#tellWatcher();
      this.#records.remove(file);
    };
  }

  async close(): Promise<void> {
    this.#watcher.stdin.end();
    await this.#watcherEnded;
  }

  #tellWatcher(): void {
    this.#watcher.stdin.write(`${[...this.#targets].join(' ')}\n`);
  }
}
