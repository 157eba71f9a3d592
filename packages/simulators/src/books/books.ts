import type {
  Batch,
  BookedOrder,
  BooksChange,
  CancelOutcome,
  IncomingOrder,
  OrderLine,
  StockEntry,
  Totals,
} from './records.ts';
import { Shelves } from './shelves.ts';

const unitsIn = (lines: { quantity: number }[]): number =>
  lines.reduce((sum, line) => sum + line.quantity, 0);

/**
 * A warehouse's own account of its stock and orders. It shares no code with Holdfast's services,
 * so that it can judge them, and has neither I/O nor a clock, so that it runs in virtual time.
 */
export class Books {
  /** Told of each operation before it returns. The records are live: copy what you keep. */
  onChange: (change: BooksChange) => void = () => undefined;

  private readonly shelves = new Shelves();
  private readonly ordersById = new Map<string, BookedOrder>();
  private readonly openOrders = new Set<BookedOrder>();
  private running: Totals = {
    ordersReceived: 0,
    repeats: 0,
    unitsAllocated: 0,
    unitsShort: 0,
    unitsToCompetitors: 0,
  };

  constructor(stock: readonly StockEntry[] = []) {
    this.setStock(stock);
  }

  static restore(changes: readonly BooksChange[]): Books {
    const books = new Books();
    const orders = new Map(changes.flatMap((c) => c.orders).map((order) => [order.id, order]));
    books.setStock(changes.flatMap((change) => change.batches));
    books.running = { ...(changes.at(-1)?.totals ?? books.running) };
    books.record([...orders.values()]);
    return books;
  }

  get totals(): Totals {
    return { ...this.running };
  }

  productIds(): string[] {
    return this.shelves.productIds();
  }

  /** A copy of every batch. Orders that are only accepted have taken nothing yet. */
  count(): Batch[] {
    return this.productIds().flatMap((id) => this.shelves.batchesOf(id).map((b) => ({ ...b })));
  }

  quantityOf(productId: string): number {
    return unitsIn(this.shelves.batchesOf(productId));
  }

  /** In the order of their arrival. */
  orders(): Readonly<BookedOrder>[] {
    return [...this.ordersById.values()];
  }

  /** Units asked for under each merchant's order, less cancelled parts. A doubled order shows. */
  unitsByOrder(): Map<string, number> {
    const units = new Map<string, number>();
    for (const { nabisOrderId, status, items } of this.ordersById.values()) {
      if (status === 'cancelled') continue;
      units.set(nabisOrderId, (units.get(nabisOrderId) ?? 0) + unitsIn(items));
    }
    return units;
  }

  /** A stocktake: these batches now have these quantities. Others are left alone. */
  setStock(stock: readonly StockEntry[]): void {
    for (const entry of stock) this.shelves.put(entry);
    this.record([]);
  }

  /** A receipt, or with a negative quantity a loss, which cannot pass what is there. */
  adjust(entry: StockEntry): void {
    this.add(entry);
    this.record([]);
  }

  accept(order: IncomingOrder, nowMs: number): 'accepted' | 'repeat' {
    if (this.ordersById.has(order.id)) {
      this.running.repeats += 1;
      this.record([]);
      return 'repeat';
    }
    this.running.ordersReceived += 1;
    const times = { acceptedAt: nowMs, updatedAt: nowMs, allocatedAt: null };
    this.record([{ ...order, ...times, status: 'accepted', picks: [], shortages: [] }]);
    return 'accepted';
  }

  /** Takes stock for every accepted order, oldest first. What is not there is a shortage. */
  allocate(nowMs: number): Readonly<BookedOrder>[] {
    return this.advance('accepted', (order) => {
      for (const line of order.items) this.allocateLine(order, line, nowMs);
      order.status = 'allocated';
      order.allocatedAt = order.updatedAt = nowMs;
    });
  }

  ship(nowMs: number): Readonly<BookedOrder>[] {
    return this.advance('allocated', (order) => {
      order.status = 'shipped';
      order.updatedAt = nowMs;
    });
  }

  /** The merchant's request, which comes too late once the order is allocated. */
  cancel(orderId: string, nowMs: number): CancelOutcome {
    if (this.ordersById.get(orderId)?.status === 'allocated') return 'tooLate';
    return this.withdraw(orderId, nowMs);
  }

  /** The warehouse's own cancellation, possible until shipping. Picked units go back. */
  withdraw(orderId: string, nowMs: number): CancelOutcome {
    const order = this.ordersById.get(orderId);
    if (!order) return 'unknownOrder';
    if (order.status === 'shipped') return 'tooLate';
    if (order.status === 'cancelled') return 'cancelled';
    for (const pick of order.picks) this.add(pick);
    this.running.unitsAllocated -= unitsIn(order.picks);
    order.picks = [];
    order.status = 'cancelled';
    order.updatedAt = nowMs;
    this.record([order]);
    return 'cancelled';
  }

  /** Other merchants get what is there. What they miss is not our shortage. */
  sellToCompetitors(lines: readonly OrderLine[], nowMs: number): void {
    const units = unitsIn(lines.flatMap((line) => this.shelves.pick(line, nowMs)));
    this.running.unitsToCompetitors += units;
    if (units > 0) this.record([]);
  }

  private add(entry: StockEntry): void {
    const before = this.shelves.find(entry)?.quantity ?? 0;
    this.shelves.put({ ...entry, quantity: Math.max(0, before + entry.quantity) });
  }

  private allocateLine(order: BookedOrder, line: OrderLine, nowMs: number): void {
    const picks = this.shelves.pick(line, nowMs);
    const short = line.quantity - unitsIn(picks);
    order.picks.push(...picks);
    this.running.unitsAllocated += unitsIn(picks);
    this.running.unitsShort += short;
    if (short === 0) return;
    order.shortages.push({ id: line.id, batchId: line.batchId ?? null, quantity: short });
  }

  private advance(from: BookedOrder['status'], step: (order: BookedOrder) => void): BookedOrder[] {
    const orders = [...this.openOrders].filter((order) => order.status === from);
    orders.forEach(step);
    if (orders.length > 0) this.record(orders);
    return orders;
  }

  private record(orders: BookedOrder[]): void {
    for (const order of orders) {
      this.ordersById.set(order.id, order);
      if (order.status === 'accepted' || order.status === 'allocated') this.openOrders.add(order);
      else this.openOrders.delete(order);
    }
    this.onChange({ batches: this.shelves.takeChanged(), orders, totals: this.totals });
  }
}
