import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import type { OrphanGuard } from './orphan-guard.ts';
import { signalProcess } from './process-records.ts';

const FIRST_BACKOFF_MS = 100;
const MAX_BACKOFF_MS = 10_000;
/** A run this long clears the backoff. */
const HEALTHY_RUN_MS = 15_000;
const STOP_PATIENCE_MS = 15_000;
const STOP_REMINDER_MS = 2000;
const KEPT_LINES = 15;

export interface ChildSpec {
  name: string;
  command: string;
  args: readonly string[];
  env: NodeJS.ProcessEnv;
  cwd?: string;
  user?: { uid: number; gid: number };
  /** SIGTERM by default. */
  stopSignal?: NodeJS.Signals;
  /** Lower numbers stop first, so that nothing loses what it needs in order to stop well. */
  stopOrder: number;
  /** Runs before each start, when no earlier process of this child is left. */
  beforeStart?: () => void;
  /** Gets what it writes. Without this, its last lines are reported only if it dies. */
  onLine?: (line: string) => void;
  /** Lines that are not worth reporting. */
  noise?: RegExp;
}

/** A process that is started again whenever it ends unasked. */
export class Child {
  readonly spec: ChildSpec;
  /** How often in a row it has died soon after starting. */
  deaths = 0;
  #lastLines: string[] = [];
  #pid: number | undefined;
  #ended = Promise.resolve();
  #wanted = false;
  #restart: NodeJS.Timeout | undefined;
  readonly #guard: OrphanGuard;
  readonly #onDeath: (message: string) => void;

  constructor(spec: ChildSpec, guard: OrphanGuard, onDeath: (message: string) => void) {
    this.spec = spec;
    this.#guard = guard;
    this.#onDeath = onDeath;
  }

  /** Undefined while it is not running. */
  get pid(): number | undefined {
    return this.#pid;
  }

  /** False once it has been stopped or killed on purpose. */
  get wanted(): boolean {
    return this.#wanted;
  }

  get lastOutput(): string {
    return this.#lastLines.map((line) => `\n  ${line}`).join('');
  }

  start(): void {
    if (this.#wanted) return;
    this.#wanted = true;
    this.deaths = 0;
    this.#ended = this.#ended.then(() => this.#run());
  }

  /** Asks it to end, and kills it if it will not. Resolves to whether asking was enough. */
  async stop(): Promise<boolean> {
    this.#cancelRestart();
    const ask = (): void => {
      if (this.#pid !== undefined) signalProcess(this.#pid, this.spec.stopSignal ?? 'SIGTERM');
    };
    ask();
    // Erlang drops a signal that comes early in its start.
    const reminder = setInterval(ask, STOP_REMINDER_MS);
    let obeyed = true;
    const patience = setTimeout(() => {
      obeyed = false;
      void this.kill();
    }, STOP_PATIENCE_MS);
    await this.#ended;
    clearInterval(reminder);
    clearTimeout(patience);
    return obeyed;
  }

  async kill(): Promise<void> {
    this.#cancelRestart();
    if (this.#pid !== undefined) signalProcess(-this.#pid, 'SIGKILL');
    await this.#ended;
  }

  #cancelRestart(): void {
    this.#wanted = false;
    clearTimeout(this.#restart);
  }

  async #run(): Promise<void> {
    if (!this.#wanted) return;
    const startedAtMs = Date.now();
    const cause = await this.#runOnce().catch((error: unknown) => (error as Error).message);
    this.#restartIfWanted(cause, Date.now() - startedAtMs);
  }

  #restartIfWanted(cause: string, ranMs: number): void {
    if (!this.#wanted) return;
    this.deaths = ranMs >= HEALTHY_RUN_MS ? 1 : this.deaths + 1;
    const backoffMs = Math.min(MAX_BACKOFF_MS, FIRST_BACKOFF_MS * 2 ** (this.deaths - 1));
    const unseen = this.spec.onLine === undefined ? this.lastOutput : '';
    this.#onDeath(`${this.spec.name} ended (${cause}); restarting in ${backoffMs} ms.${unseen}`);
    this.#restart = setTimeout(() => {
      this.#ended = this.#ended.then(() => this.#run());
    }, backoffMs);
  }

  /** Resolves to how the process ended. */
  async #runOnce(): Promise<string> {
    const { command, args, env, cwd, user, stopSignal = 'SIGTERM' } = this.spec;
    this.#lastLines = [];
    this.spec.beforeStart?.();
    // In a group of its own, Ctrl-C does not reach it, and so the supervisor decides the order.
    const running = spawn(command, args, {
      ...user,
      env,
      cwd,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const exited = new Promise<string>((resolve, reject) => {
      running.once('error', reject);
      running.once('exit', (code, signal) => resolve(signal ?? `exit code ${String(code)}`));
    });
    const drained = new Promise((resolve) => running.once('close', resolve));
    const { pid } = running;
    if (pid === undefined) return exited;

    this.#pid = pid;
    for (const input of [running.stdout, running.stderr]) {
      createInterface({ input }).on('line', (line) => this.#keep(line));
    }
    let unwatch: (() => void) | undefined;
    try {
      unwatch = this.#guard.watch(pid, stopSignal);
      return await exited;
    } finally {
      signalProcess(-pid, 'SIGKILL');
      this.#pid = undefined;
      unwatch?.();
      // Its own children hold the pipes, so this also waits for those outside its group.
      await Promise.race([drained, sleep(2000, undefined, { ref: false })]);
    }
  }

  #keep(line: string): void {
    this.spec.onLine?.(line);
    const plain = stripVTControlCharacters(line);
    if (plain.trim() === '' || this.spec.noise?.test(plain)) return;
    this.#lastLines = [...this.#lastLines, plain].slice(-KEPT_LINES);
  }
}
