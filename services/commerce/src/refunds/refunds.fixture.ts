import assert from 'node:assert';
import { event, type WrittenSettings } from '@holdfast/contracts';
import { Commerce, product } from '../commerce.fixture.ts';
import { creditLedger } from '../credit/ledger.ts';
import { pointsLedger } from '../loyalty/ledger.ts';
import { needsAttention } from '../orders/order-status.ts';
import { viewOf } from '../orders/order-view.ts';
import { orders } from '../orders/orders.ts';
import { balanceOf } from '../tender/ledger.ts';

type Line = { productId: string; quantity: number };

export const ANN = 'customer:ann';
export const TIME_LIMIT = 1_800_000;

/** A shop with payments and loyalty on, and Ann's latest order in it. */
export class PayingShop extends Commerce {
  constructor(settings: WrittenSettings = {}) {
    super({ payments: { enabled: true }, loyalty: { enabled: true }, ...settings });
    this.priced({ kush: 1000, haze: 500 });
  }

  give(points: number, credit: number): this {
    const adjustment = { owner: ANN, reason: 'Welcome' };
    if (points > 0) this.command('ADJUST_POINTS', { ...adjustment, amount: points });
    if (credit > 0) this.command('ADJUST_STORE_CREDIT', { ...adjustment, amount: credit });
    return this;
  }

  campaign(reward, terms = {}): this {
    const campaign = { name: 'Offer', code: `OFFER-${this.log.length}`, reward, ...terms };
    assert('result' in this.command('CREATE_CAMPAIGN', campaign).decision);
    return this;
  }

  /** Fills Ann's cart and checks it out. */
  ask(items: Line[], { points = 0, storeCredit = 0, ...options } = {}) {
    this.holding(ANN, ...items);
    this.command('CHOOSE_POINTS', { owner: ANN, amount: points });
    this.command('CHOOSE_STORE_CREDIT', { owner: ANN, amount: storeCredit });
    return this.checkOut(ANN, options);
  }

  buy(items: Line[], options = {}): this {
    assert('deferred' in this.ask(items, options).decision);
    this.commitOrder(...items);
    return this;
  }

  /** The order that was last requested, whatever has been logged since. */
  override get orderId(): string {
    return this.log.findLast((each) => each.type === 'ORDER_PRICED')!.payload.orderId;
  }

  get order() {
    return viewOf(this.get(orders, this.orderId)!, undefined);
  }

  get needsAttention() {
    return needsAttention(this.get(orders, this.orderId)!);
  }

  get balances() {
    const [points, credit] = [pointsLedger, creditLedger].map((ledger) =>
      balanceOf(this.view, ledger, ANN),
    );
    return { points, credit };
  }

  /** What payments has been asked to put back on the card. */
  get cardRefunds(): number[] {
    return this.log.flatMap((each) =>
      each.type === 'REFUND_REQUESTED' ? each.payload.amount : [],
    );
  }

  get payment() {
    return { paymentId: this.order.payment!.id, orderId: this.orderId, owner: ANN };
  }

  pay() {
    const { amountDue: amount, currency } = this.order;
    return this.hear(event('PAYMENT_SUCCEEDED', { ...this.payment, amount, currency }));
  }

  cancel() {
    return this.command('CANCEL_ORDER', { owner: ANN, orderId: this.orderId }).events;
  }

  queue(id: string, ...lines: Line[]) {
    const items = lines.map((line) => ({
      ...product(line.productId),
      ...line,
      itemId: '',
      batchId: null,
    }));
    return this.hear(event('SUBMISSION_QUEUED', { ...this.part(id), placedAtMs: 0, items }));
  }

  short(id: string, ...lines: Line[]) {
    const items = lines.map((line) => ({ ...line, batchId: null }));
    return this.hear(event('ORDER_SHORTED', { ...this.part(id), items }));
  }

  drop(id: string) {
    return this.hear(event('SUBMISSION_CANCELLED', { ...this.part(id), items: [], by: 'shop' }));
  }

  private part(submissionId: string) {
    return { orderId: this.orderId, submissionId, warehouseId: 'main' };
  }
}
