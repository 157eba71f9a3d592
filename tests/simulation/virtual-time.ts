import type { Dice } from './dice.ts';

const START_MS = Date.UTC(2030, 0, 1);

/** A simulated process. Once it is dead, nothing that it waited for ever happens. */
export interface Process {
  alive: boolean;
  readonly skewMs: number;
}

interface Task {
  atMs: number;
  process: Process;
  run: (() => void) | null;
}

/**
 * Runs one task at a time, with all the promises that it settles, and then jumps to the next.
 * Processes reach each other only through tasks, so all of that work is one process's: it reads
 * that process's clock, and its timers die with it.
 */
export class VirtualTime {
  /** The true time, which no process knows. */
  nowMs = START_MS;
  steps = 0;
  /** The warehouses, the databases, the broker and the shoppers, which never crash. */
  readonly outside: Process = { alive: true, skewMs: 0 };
  current = this.outside;
  /** The next task is the last. */
  private readonly tasks: Task[] = [];

  constructor(private readonly dice: Dice) {}

  get elapsedMs(): number {
    return this.nowMs - START_MS;
  }

  after(delayMs: number, process: Process, run: () => void): Task {
    const task = { atMs: this.nowMs + delayMs, process, run };
    let index = this.tasks.length;
    while (index > 0 && this.tasks[index - 1].atMs <= task.atMs) index--;
    this.tasks.splice(index, 0, task);
    return task;
  }

  sleep(durationMs: number): Promise<void> {
    return new Promise((resolve) => this.after(durationMs, this.current, resolve));
  }

  /** Takes over this thread's clock, timers and ids, so only one may run in it at a time. */
  async runUntil(isOver: () => boolean, onError: (error: unknown) => void): Promise<void> {
    const restore = this.replaceGlobals();
    await new Promise<void>((resolve) => {
      // A tick that a microtask asks for comes after every other microtask.
      const afterPromises = () => process.nextTick(step);
      const step = () => {
        const task = this.takeNext();
        if (!task || isOver()) return resolve();
        [this.nowMs, this.current] = [task.atMs, task.process];
        this.steps += 1;
        try {
          task.run();
        } catch (error) {
          onError(error);
        }
        void Promise.resolve().then(afterPromises);
      };
      step();
    });
    restore();
    // Node reports the rejections that nobody handled once the ticks end.
    process.on('unhandledRejection', onError);
    await new Promise(setImmediate);
    process.off('unhandledRejection', onError);
  }

  private takeNext(): Task | undefined {
    for (;;) {
      const task = this.tasks.pop();
      if (!task || (task.run && task.process.alive)) return task;
    }
  }

  private replaceGlobals(): () => void {
    const real = { setTimeout, clearTimeout, setImmediate };
    const { now } = Date;
    let idCount = 0;
    Date.now = () => this.nowMs + this.current.skewMs;
    crypto.randomUUID = () => {
      const random = this.dice.between(0x10000000, 0x7fffffff).toString(16);
      return `${random}-0000-4000-8000-${String(++idCount).padStart(12, '0')}`;
    };
    Object.assign(globalThis, {
      setTimeout: (run: () => void, delayMs: number) =>
        this.after(Math.max(1, Math.trunc(delayMs)), this.current, run),
      clearTimeout: (task?: Task) => task && (task.run = null),
      setImmediate: (run: () => void) => this.after(0, this.current, run),
    });
    return () => {
      Object.assign(globalThis, real);
      Date.now = now;
      Reflect.deleteProperty(crypto, 'randomUUID');
    };
  }
}
