import { Books, type Batch } from '@holdfast/simulators';
import { WarehouseError } from '@holdfast/warehouses';
import type { AdapterContext, OutboundOrder, SnapshotPage } from '@holdfast/warehouses';
import type { StatusReport, SubmitAnswer, WarehouseAdapter } from '@holdfast/warehouses';
import type { WarehousePlan } from './scenario.ts';
import type { World } from './world.ts';

const TIMEOUT_MS = 1000;
const ROWS_IN_PAGE = 3;

/** A warehouse's books, its own clock, and an API that fails in every way that one can. */
export class Warehouse {
  readonly books: Books;
  private offsetMs: number;
  private lastStampMs = 0;
  private cached: { batches: Batch[]; asOfMs: number };

  constructor(
    readonly plan: WarehousePlan,
    private readonly world: World,
  ) {
    this.books = new Books(plan.stock);
    this.offsetMs = plan.clockOffsetMs;
    this.cached = this.count();
    void this.keepAllocating();
  }

  /** No two things happen at the same time on its clock, so its times tell their order. */
  stamp(): number {
    this.lastStampMs = Math.max(this.lastStampMs + 1, this.world.time.nowMs + this.offsetMs);
    return this.lastStampMs;
  }

  setClock(): void {
    const { id, clockJumpMs } = this.plan;
    if (clockJumpMs === 0) return;
    this.world.note(`warehouse clock set ${clockJumpMs < 0 ? 'back' : 'forward'}`, id);
    this.offsetMs += clockJumpMs;
    this.lastStampMs += clockJumpMs;
  }

  adapter(context: AdapterContext): WarehouseAdapter {
    const call = <Answer>(serve: () => Answer) => context.pace(() => this.call(serve, context));
    const adapter: WarehouseAdapter = {
      pull: () => this.pull(context),
      submit: (order) => call(() => this.accept(order)),
    };
    if (!this.plan.reportsStatus) return adapter;
    const reportsSince = (sinceMs: number) => call(() => this.reportsSince(sinceMs));
    return {
      ...adapter,
      cancel: (id) => call(() => this.books.cancel(id, this.stamp())),
      async *reportsSince(sinceMs) {
        yield { reports: await reportsSince(sinceMs), warnings: [] };
      },
    };
  }

  private async keepAllocating(): Promise<void> {
    for (;;) {
      await this.world.time.sleep(this.plan.batchEveryMs);
      this.books.ship(this.stamp());
      const ids = this.books.allocate(this.stamp()).map(({ id }) => id);
      if (ids.length > 0) this.world.note('warehouse allocated', ids);
      this.cached = this.count();
    }
  }

  private count(): { batches: Batch[]; asOfMs: number } {
    return { batches: this.books.count(), asOfMs: this.stamp() };
  }

  private async *pull(context: AdapterContext): AsyncGenerator<SnapshotPage> {
    const { counts } = this.plan;
    let count: Warehouse['cached'] | undefined;
    for (let from = 0; !count || from < count.batches.length; from += ROWS_IN_PAGE) {
      yield await context.pace(async () => {
        const requestedAtMs = context.nowMs();
        const times = await this.call(() => {
          count ??= counts === 'cached' ? this.cached : this.count();
          if (counts === 'undated') return { asOfMs: null, fetchedMs: null };
          return { asOfMs: count.asOfMs, fetchedMs: this.stamp() };
        }, context);
        const rows = count.batches
          .slice(from, from + ROWS_IN_PAGE)
          .map(({ id, expiresAt, ...row }) => ({ ...row, itemId: id, expiresAtMs: expiresAt }));
        return { rows, warnings: [], ...times, requestedAtMs, receivedAtMs: context.nowMs() };
      });
    }
  }

  private accept({ submissionId: id, orderId, items }: OutboundOrder): SubmitAnswer {
    const isNew = this.books.orders().every((order) => order.id !== id);
    if (isNew && this.world.strikes('warehouse refused', this.plan.failureRate, id)) {
      return { outcome: 'refused', reason: 'Not today.' };
    }
    const lines = items.map(({ itemId, batchId, quantity }) => ({ id: itemId, batchId, quantity }));
    const outcome = this.books.accept({ id, nabisOrderId: orderId, items: lines }, this.stamp());
    this.world.note(`warehouse booked: ${outcome}`, id);
    return { outcome: outcome === 'repeat' ? 'duplicate' : 'accepted' };
  }

  private reportsSince(sinceMs: number): StatusReport[] {
    return this.books
      .orders()
      .filter(({ updatedAt }) => updatedAt >= sinceMs)
      .map(({ id, status, updatedAt, allocatedAt, shortages }) => ({
        submissionId: id,
        status,
        updatedAtMs: updatedAt,
        allocatedAtMs: allocatedAt,
        shortages: shortages.map(({ id: itemId, ...units }) => ({ itemId, ...units })),
      }));
  }

  /** A request that is on its way arrives even if its sender has died. */
  private call<Answer>(serve: () => Answer, { signal }: AdapterContext): Promise<Answer> {
    const { world, plan } = this;
    const { time, dice } = world;
    const caller = time.current;
    const strikes = (fault: string) => world.strikes(fault, plan.failureRate, plan.id);
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const fail = (delayMs: number, ...error: ConstructorParameters<typeof WarehouseError>) =>
        time.after(delayMs, caller, () => reject(new WarehouseError(...error)));
      time.after(dice.between(1, 20), time.outside, () => {
        if (strikes('warehouse unreachable')) return fail(1, 'notDone', 'No connection.');
        if (strikes('warehouse throttled')) return fail(1, 'throttled', '429', 300);
        if (strikes('warehouse error')) return fail(1, 'unknown', '500');
        const answer = serve();
        if (strikes('warehouse answer lost')) return fail(TIMEOUT_MS, 'unknown', 'Timed out.');
        const isSlow = strikes('warehouse slow');
        return time.after(dice.between(1, isSlow ? TIMEOUT_MS : 20), caller, () => resolve(answer));
      });
    });
  }
}
