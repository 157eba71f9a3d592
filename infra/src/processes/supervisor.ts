import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Child, type ChildSpec } from './child.ts';
import { OrphanGuard } from './orphan-guard.ts';

const READY_PATIENCE_MS = 120_000;
const PROBE_INTERVAL_MS = 100;
const MAX_DEATHS_WHILE_STARTING = 5;

/** Runs the processes of one data folder. The caller must be the only user of that folder. */
export class Supervisor {
  readonly #guard: OrphanGuard;
  readonly #report: (message: string) => void;
  readonly #children: Child[] = [];
  #stopped: Promise<void> | undefined;

  private constructor(guard: OrphanGuard, report: (message: string) => void) {
    this.#guard = guard;
    this.#report = report;
  }

  /** First ends what an earlier supervisor left behind. `report` hears of children that fail. */
  static async open(folder: string, report: (message: string) => void): Promise<Supervisor> {
    const guard = new OrphanGuard(join(folder, 'run', 'children'));
    try {
      await guard.endOrphans();
    } catch (error) {
      await guard.close();
      throw error;
    }
    return new Supervisor(guard, report);
  }

  start(spec: ChildSpec): Child {
    this.#requireRunning();
    const child = new Child(spec, this.#guard, this.#report);
    this.#children.push(child);
    child.start();
    return child;
  }

  /** Repeats the probe until it resolves. Gives up early if any child keeps dying. */
  async waitFor(what: string, probe: () => Promise<unknown>): Promise<void> {
    const giveUpAtMs = Date.now() + READY_PATIENCE_MS;
    for (;;) {
      this.#requireRunning();
      const failing = this.#children.find(({ deaths }) => deaths >= MAX_DEATHS_WHILE_STARTING);
      if (failing) throw new Error(`${failing.spec.name} cannot start.${failing.lastOutput}`);
      try {
        await probe();
        return;
      } catch (cause) {
        if (Date.now() > giveUpAtMs) {
          const late = `${what} was not ready in ${READY_PATIENCE_MS / 1000} s`;
          throw new Error(`${late}: ${(cause as Error).message}`, { cause });
        }
      }
      await sleep(PROBE_INTERVAL_MS);
    }
  }

  stop(): Promise<void> {
    return (this.#stopped ??= this.#stopInOrder());
  }

  async #stopInOrder(): Promise<void> {
    const orders = new Set(this.#children.map(({ spec }) => spec.stopOrder));
    for (const order of [...orders].sort((a, b) => a - b)) {
      const due = this.#children.filter(({ spec }) => spec.stopOrder === order);
      await Promise.all(
        due.map(async (child) => {
          if (!(await child.stop())) this.#report(`${child.spec.name} would not stop; killed it.`);
        }),
      );
    }
    await this.#guard.close();
  }

  #requireRunning(): void {
    if (this.#stopped) throw new Error('The start was abandoned.');
  }
}
