import type { Lane, Line } from '@holdfast/runtime/testing';
import type { Process } from './virtual-time.ts';
import type { World } from './world.ts';

export const CONNECTION_LOST = 'Connection terminated unexpectedly';

/** One writer's connections to its database, with the faults that strike around its commits. */
export class DatabaseLine implements Line {
  readonly lost: Promise<unknown>;
  private giveUp: (cause: unknown) => void;
  private isOpen = true;
  private writerFreeAtMs = 0;
  private readonly process: Process;

  constructor(
    private readonly world: World,
    private readonly host: { name: string; crash(): void },
    private readonly faultRate: number,
  ) {
    this.process = world.time.current;
    this.lost = new Promise((resolve) => (this.giveUp = resolve));
  }

  run<Result>(lane: Lane, operation: () => Result): Promise<Result> {
    const { time, dice } = this.world;
    const isSlow = this.world.strikes('slow query', this.faultRate, this.host.name);
    const waitMs = lane === 'pool' ? 0 : Math.max(0, this.writerFreeAtMs - time.nowMs);
    const arrivesInMs = waitMs + dice.between(0, isSlow ? 400 : 2);
    const answerMs = dice.between(0, isSlow ? 400 : 2);
    if (lane !== 'pool') this.writerFreeAtMs = time.nowMs + arrivesInMs + answerMs;
    return new Promise((resolve, reject) => {
      time.after(arrivesInMs, this.process, () => {
        if (lane === 'commit') this.tempt('before');
        const result = this.isOpen ? operation() : undefined;
        if (lane === 'commit') this.tempt('after');
        time.after(answerMs, this.process, () =>
          this.isOpen ? resolve(result) : reject(new Error(CONNECTION_LOST)),
        );
      });
    });
  }

  close(): void {
    this.isOpen = false;
  }

  private tempt(when: 'before' | 'after'): void {
    const { world, host, faultRate } = this;
    if (!this.isOpen) return;
    if (world.strikes(`crash ${when} a commit`, faultRate, host.name)) {
      this.close();
      host.crash();
    } else if (world.strikes(`database lost ${when} a commit`, faultRate / 2, host.name)) {
      this.close();
      const notice = () => this.giveUp(new Error(CONNECTION_LOST));
      world.time.after(world.dice.between(0, 3), this.process, notice);
    }
  }
}
