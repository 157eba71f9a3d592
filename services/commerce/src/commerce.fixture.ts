import {
  event,
  settingsSchema,
  type ProductChanges,
  type NewEvent,
  type RequestedLine,
  type StockRefusal,
  type WantedLine,
  type WrittenSettings,
  type Settings,
} from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { asOf, carts } from './carts/carts.ts';
import { cartView } from './carts/show-cart.ts';
import { createService } from './service.ts';

export const TTL = 600_000;
export const OPTIONS = { onShortage: 'cancel' } as const;
export const SOLD_OUT: StockRefusal = {
  reason: 'insufficientStock',
  productId: 'kush',
  requested: 3,
  available: 2,
};

export const kush = (quantity: number) => ({ productId: 'kush', quantity });
export const haze = (quantity: number) => ({ productId: 'haze', quantity });
export const typesOf = (events: NewEvent[]) => events.map(({ type }) => type);

export function product(productId: string) {
  return { productId, sku: productId.toUpperCase(), name: productId, category: null };
}

/** A command's whole effect when it is refused with this code. */
export function refused(code: string, naming = '') {
  const problem = expect.objectContaining({ code, detail: expect.stringContaining(naming) });
  return { decision: { problem }, events: [] };
}

/** The commerce service with two products. The test answers for inventory. */
export class Commerce extends RuleBench {
  readonly settings: Settings;

  constructor(written: WrittenSettings = {}) {
    const settings = settingsSchema.parse(written);
    super(createService(settings));
    this.settings = settings;
    this.hear(...['kush', 'haze'].map((id) => event('PRODUCT_REPORTED', product(id))));
  }

  add(owner: string, ...items: RequestedLine[]) {
    return this.command('ADD_TO_CART', { owner, items });
  }

  change(productId: string, changes: ProductChanges) {
    return this.command('CHANGE_PRODUCT', { productId, changes });
  }

  /** Sets prices by product id, and lists the products that are new. */
  priced(prices: Record<string, number>): this {
    for (const [productId, price] of Object.entries(prices)) {
      this.hear(event('PRODUCT_REPORTED', product(productId)));
      this.change(productId, { price });
    }
    return this;
  }

  /** The committed rows, for a function that reads a View. */
  get view() {
    return { nowMs: this.nowMs, get: this.get.bind(this) };
  }

  cartOf(owner: string, membershipLevel?: string) {
    return cartView(this.view, { owner, membershipLevel }, this.settings);
  }

  checkOut(owner: string, options = {}, ticket?: string) {
    return this.command('PURCHASE_CART', { owner, options: { ...OPTIONS, ...options } }, ticket);
  }

  /** Adds lines that inventory grants. */
  holding(owner: string, ...items: RequestedLine[]): this {
    this.add(owner, ...items);
    this.grant(owner, ...this.asked);
    return this;
  }

  /** The lines that inventory was last asked for. */
  get asked(): WantedLine[] {
    const requests = this.log.map(({ type, payload }) =>
      type === 'HOLD_REQUESTED' || type === 'DIRECT_ORDER_REQUESTED' ? payload.lines : null,
    );
    return requests.findLast((lines) => lines !== null) ?? [];
  }

  grant(owner: string, ...wanted: WantedLine[]) {
    const lines = wanted.map((line) => ({ ...line, picks: [] }));
    const times = { heldSinceMs: this.nowMs, expiresAtMs: this.nowMs + TTL };
    return this.hear(event('HOLD_GRANTED', { ...this.requestOf(owner), lines, ...times }));
  }

  refuse(owner: string) {
    return this.hear(event('HOLD_REFUSED', { ...this.requestOf(owner), refusal: SOLD_OUT }));
  }

  expire(owner: string) {
    const { cartId } = this.get(carts, owner)!;
    return this.hear(event('HOLD_ENDED', { cartId, owner, reason: 'expired' }));
  }

  /** The cart as its owner sees it. */
  linesOf(owner: string) {
    const { items, expiredItems } = asOf(this.get(carts, owner)!, this.nowMs);
    return {
      items: items.map(({ productId, quantity }) => ({ productId, quantity })),
      expiredItems,
    };
  }

  /** The order that was last requested. */
  get orderId(): string {
    return this.log
      .flatMap(({ payload }) => ('orderId' in payload ? [payload.orderId] : []))
      .at(-1)!;
  }

  /** Inventory commits these lines, or else three of kush, to the last order. */
  commitOrder(...lines: WantedLine[]) {
    const items = (lines.length > 0 ? lines : [kush(3)]).map(({ productId, quantity }) => ({
      ...product(productId),
      quantity,
      batches: [],
    }));
    return this.hear(event('ORDER_COMMITTED', { orderId: this.orderId, items }));
  }

  private requestOf(owner: string) {
    const { cartId, request } = this.get(carts, owner)!;
    return { cartId, owner, ticket: request!.ticket };
  }
}
