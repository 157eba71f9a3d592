import { ProblemError, type Positions, type ServiceName } from '@holdfast/contracts';
import type { Outcome } from '../declaration/draft.ts';
import { sleep } from '../latch.ts';
import { WriterStopped, type Committed } from '../loop/write-loop.ts';
import { unavailable } from '../transport/service-client.ts';
import type { Writer } from '../writer.ts';

const SWEEP_EVERY_MS = 1000;

export interface Waiter<Value> {
  /** When the caller gives up. */
  untilMs: number;
  resolve: (value: Value) => void;
  reject: (error: unknown) => void;
}

/** Requests that wait for a ticket to be settled, or for a follower to get far enough. */
export class WaitingRoom {
  private readonly byTicket = new Map<string, Waiter<Outcome>[]>();
  private forPositions: (Waiter<void> & { positions: Positions })[] = [];

  constructor(
    private readonly writer: Writer,
    private readonly followed: readonly ServiceName[],
  ) {
    writer.loop.onCommit((committed) => this.release(committed));
  }

  awaitTicket(ticket: string, waiter: Waiter<Outcome>): void {
    const waiters = this.byTicket.get(ticket);
    if (waiters) waiters.push(waiter);
    else this.byTicket.set(ticket, [waiter]);
  }

  hasReached(positions: Positions): boolean {
    const { marks } = this.writer.loop;
    return this.followed.every((name) => (marks[name]?.position ?? 0) >= (positions[name] ?? 0));
  }

  awaitPositions(positions: Positions, untilMs: number): Promise<void> {
    return new Promise((resolve, reject) => {
      this.forPositions.push({ positions, untilMs, resolve, reject });
    });
  }

  async run(): Promise<void> {
    const { signal } = this.writer;
    while (!signal.aborted) {
      this.dismiss(Date.now(), timedOut);
      await sleep(SWEEP_EVERY_MS, signal);
    }
    this.dismiss(Infinity, () => new WriterStopped());
  }

  private release({ settled }: Committed): void {
    for (const { ticket, outcome } of settled) {
      const waiters = this.byTicket.get(ticket) ?? [];
      this.byTicket.delete(ticket);
      for (const waiter of waiters) waiter.resolve(outcome);
    }
    this.forPositions = this.forPositions.filter((waiter) => {
      if (!this.hasReached(waiter.positions)) return true;
      waiter.resolve();
      return false;
    });
  }

  private dismiss(nowMs: number, reason: () => Error): void {
    const stays = (waiter: Waiter<never>): boolean => {
      if (waiter.untilMs > nowMs) return true;
      waiter.reject(reason());
      return false;
    };
    this.forPositions = this.forPositions.filter(stays);
    for (const [ticket, waiters] of this.byTicket) {
      const staying = waiters.filter(stays);
      if (staying.length > 0) this.byTicket.set(ticket, staying);
      else this.byTicket.delete(ticket);
    }
  }
}

export function timedOut(): ProblemError {
  return new ProblemError(unavailable('The request waited too long for another service.'));
}
