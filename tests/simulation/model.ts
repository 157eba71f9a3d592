import { PUBLIC_EVENT_TYPES, SELLERS } from '@holdfast/contracts';
import type { EventEnvelope, LoggedEvent, OrderView, Pick } from '@holdfast/contracts';
import type { BookedOrder, Books, StockEntry } from '@holdfast/simulators';
import { Allowances } from './allowances.ts';
import { Auctions } from './auctions.ts';
import { ListedUnits } from './listed-units.ts';
import { FRAGILE } from './scenario.ts';
import { Takings } from './takings.ts';
import { Units } from './units.ts';
import type { World } from './world.ts';

/**
 * Judges each commit and each entry in a warehouse's books as it happens. It knows nothing of
 * snapshots, moments or availability. It only counts: what a batch was ever given must cover what
 * carts hold of it and all that was ever ordered of it and not cancelled.
 */
export class Model {
  /** What shoppers were told. */
  readonly acknowledged = new Map<string, OrderView>();
  readonly askedToCancel = new Set<string>();
  /** Submissions that a warehouse cancelled of itself. */
  readonly withdrawn = new Set<string>();
  /** Orders that ended before they were paid, and so are owed no units. */
  readonly unpaid = new Set<string>();
  readonly takings: Takings;
  readonly allowances: Allowances;
  readonly auctions: Auctions;
  readonly listed: ListedUnits;
  readonly holds = new Map<string, { units: Units; expiresAtMs: number }>();
  /** The positions of each log's public events that no subscriber has had yet. */
  readonly unpublished = new Map<string, number[]>();

  private readonly supplied = new Units();
  private readonly promised = new Units();
  private readonly ordered = new Map<string, Units>();
  private readonly booked = new Map<string, Units>();
  private readonly bookedIds = new Set<string>();
  private readonly cancelledIds = new Set<string>();
  private readonly payByMs = new Map<string, number>();
  private readonly publicIds = new Set<string>();

  constructor(private readonly world: World) {
    this.takings = new Takings(world);
    this.allowances = new Allowances(world);
    this.auctions = new Auctions(world);
    this.listed = new ListedUnits(world);
  }

  supply(warehouseId: string, { id, batchId, quantity }: StockEntry): void {
    this.supplied.add(id, [{ warehouseId, batchId, quantity }]);
  }

  acknowledge(order: OrderView): void {
    if (this.acknowledged.has(order.id)) {
      this.world.broken('ordersOnce', `Two requests were both answered with order ${order.id}`);
    }
    this.acknowledged.set(order.id, order);
  }

  watch(warehouseId: string, books: Books): void {
    for (const batch of books.count()) this.supply(warehouseId, batch);
    books.onChange = ({ orders }) => orders.forEach((order) => this.onBooked(warehouseId, order));
  }

  onCommit(events: LoggedEvent[]): void {
    for (const event of events) {
      this.world.note(event.type, event.payload);
      this.onEvent(event);
      this.takings.onEvent(event);
      this.allowances.onEvent(event);
      this.auctions.onEvent(event);
      this.listed.onEvent(event);
      if (!PUBLIC_EVENT_TYPES.has(event.type)) continue;
      this.publicIds.add(event.id);
      const waiting = this.unpublished.get(event.source) ?? [];
      this.unpublished.set(event.source, [...waiting, event.position]);
    }
    const excess = this.promised.beyond(this.supplied);
    if (excess) this.world.broken('unitsOnce', `More is promised than there ever was: ${excess}`);
  }

  onPublished({ id, source, position, type }: EventEnvelope): void {
    const waiting = this.unpublished.get(source) ?? [];
    if (!this.publicIds.has(id) || position > waiting[0]) {
      this.world.broken('published', `${type} at ${position} of ${source} is out of turn`);
    }
    if (position === waiting[0]) waiting.shift();
  }

  private onEvent({ type, payload, timestamp }: LoggedEvent): void {
    switch (type) {
      case 'STOCK_HELD':
        return this.hold(payload.cartId, payload.productId, payload.picks, 1);
      case 'STOCK_RELEASED':
        return this.hold(payload.cartId, payload.productId, payload.picks, -1);
      case 'HOLD_GRANTED': {
        const hold = this.holds.get(payload.cartId);
        if (hold) hold.expiresAtMs = payload.expiresAtMs;
        // A shopper who removes the last line ends the hold.
        if (hold?.units.isEmpty()) this.holds.delete(payload.cartId);
        return;
      }
      case 'HOLD_ENDED':
        return this.endHold(payload.cartId, payload.reason, timestamp);
      case 'LISTING_CHANGED': {
        const listed = [{ productId: payload.listingId, quantity: payload.quantityDelta }];
        return this.supplied.addAll(Units.at(SELLERS, listed));
      }
      case 'CLAIM_HELD':
        return void (this.holds.get(payload.claimId).expiresAtMs = payload.expiresAtMs);
      case 'CLAIM_ENDED':
        return this.endHold(payload.claimId, payload.reason, timestamp);
      case 'SALE_OPENED':
        return this.takings.onBooked(payload.orderId);
      case 'ORDER_COMMITTED':
        return payload.items.forEach((item) => this.order(payload.orderId, item, 1));
      case 'PAYMENT_REQUESTED':
        return void this.payByMs.set(payload.orderId, payload.expiresAtMs);
      case 'ORDER_WITHDRAWN':
        return this.endUnpaid(payload.orderId, timestamp);
      case 'SUBSTITUTE_COMMITTED':
        return this.order(payload.orderId, payload.item, 1);
      case 'SUBSTITUTE_WITHDRAWN':
        return this.order(payload.orderId, payload.item, -1);
      case 'SUBMISSION_CANCELLED':
        return this.cancel(payload.submissionId, Units.at(payload.warehouseId, payload.items));
    }
  }

  private hold(cartId: string, productId: string, picks: Pick[], sign: 1 | -1): void {
    const hold = this.holds.get(cartId) ?? { units: new Units(), expiresAtMs: Infinity };
    this.holds.set(cartId, hold);
    hold.units.add(productId, picks, sign);
    this.promised.add(productId, picks, sign);
    const excess = new Units().beyond(hold.units);
    if (excess) this.world.broken('holdsOnce', `Cart ${cartId} gave back too much: ${excess}`);
  }

  private endHold(cartId: string, reason: string, atMs: number): void {
    const hold = this.holds.get(cartId);
    const broken = (how: string) =>
      this.world.broken('holdsOnce', `The hold of cart ${cartId} was ${reason} ${how}`);
    if (!this.holds.delete(cartId)) return broken('after it had ended');
    if (!hold.units.isEmpty()) broken('but kept units');
    const isDue = atMs >= hold.expiresAtMs;
    if (isDue !== (reason === 'expired')) broken(`${isDue ? 'after' : 'before'} its deadline`);
  }

  private order(orderId: string, item: { productId: string; batches: Pick[] }, sign: 1 | -1) {
    unitsOf(this.ordered, orderId).add(item.productId, item.batches, sign);
    this.promised.add(item.productId, item.batches, sign);
  }

  private endUnpaid(orderId: string, atMs: number): void {
    const isDue = atMs >= this.payByMs.get(orderId);
    if (isDue) this.world.note('time to pay ran out', orderId);
    else if (!this.askedToCancel.has(orderId)) {
      this.world.broken(
        'ordersOnce',
        `Order ${orderId} was cancelled before its time to pay ended`,
      );
    }
    this.unpaid.add(orderId);
    this.promised.addAll(unitsOf(this.ordered, orderId), -1);
    this.ordered.delete(orderId);
  }

  /** The warehouse may know of a cancellation first, or Holdfast may. */
  private cancel(submissionId: string, units: Units): void {
    if (!this.cancelledIds.has(submissionId)) this.promised.addAll(units, -1);
    this.cancelledIds.add(submissionId);
  }

  private onBooked(warehouseId: string, order: BookedOrder): void {
    const { id, nabisOrderId: orderId, status, items, shortages } = order;
    const units = Units.at(warehouseId, items);
    if (!this.bookedIds.has(id)) {
      this.bookedIds.add(id);
      this.takings.onBooked(orderId);
      unitsOf(this.booked, orderId).addAll(units);
      const excess = this.booked.get(orderId).beyond(unitsOf(this.ordered, orderId));
      if (excess) this.world.broken('ordersOnce', `Order ${orderId} was booked twice: ${excess}`);
    }
    if (status === 'cancelled') this.cancel(id, units);
    else if (this.cancelledIds.has(id)) {
      this.world.broken('ordersOnce', `Submission ${id} was cancelled, yet it is ${status}`);
    }
    if (shortages.some((line) => line.id !== FRAGILE)) {
      this.world.broken('unitsOnce', `${warehouseId} lacks ${JSON.stringify(shortages)}`);
    }
  }
}

function unitsOf(byOrder: Map<string, Units>, orderId: string): Units {
  if (!byOrder.has(orderId)) byOrder.set(orderId, new Units());
  return byOrder.get(orderId);
}
