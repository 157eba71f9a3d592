import { event, type ShortageChoice } from '@holdfast/contracts';
import { products } from '../catalog/products.ts';
import { Commerce, kush, product } from '../commerce.fixture.ts';
import { creditLedger } from '../credit/ledger.ts';
import { cancellationOf, statusOf } from '../orders/order-status.ts';
import { orders } from '../orders/orders.ts';
import { requestSubstitute, searches } from './substitutes.ts';

const flower = (productId: string) => ({ ...product(productId), category: 'Flower' });
const units = (productId: string, quantity: number) => [{ productId, batchId: null, quantity }];

/** Ann's order of 5 kush, in the submission `first`. The test answers for the other services. */
export class ShortOrder extends Commerce {
  constructor(onShortage: ShortageChoice, prices: Record<string, number | null> = {}) {
    super();
    for (const [productId, price] of Object.entries({ kush: 1000, haze: 900, ...prices })) {
      this.hear(event('PRODUCT_REPORTED', flower(productId)));
      this.change(productId, { price });
    }
    this.command('PLACE_ORDER', { owner: 'ann', items: [kush(5)], options: { onShortage } });
    const items = [{ ...flower('kush'), quantity: 5, batches: [] }];
    this.hear(event('ORDER_COMMITTED', { orderId: this.orderId, items }));
    this.queue('first', 'kush', 5);
  }

  get order() {
    return this.get(orders, this.orderId)!;
  }

  /** The status, and the state of its cancellation. */
  get standing() {
    return [statusOf(this.order), cancellationOf(this.order)];
  }

  get remedies() {
    return this.order.shortages.map(({ remedy, reason }) => `${remedy}: ${reason}`);
  }

  balance(owner = 'ann') {
    return this.get(creditLedger.accounts, owner)?.balance ?? 0;
  }

  queue(id: string, productId: string, quantity: number) {
    const items = [{ ...flower(productId), itemId: productId, batchId: null, quantity }];
    return this.hear(event('SUBMISSION_QUEUED', { ...this.part(id), placedAtMs: 0, items }));
  }

  short(quantity: number, id = 'first', productId = 'kush') {
    return this.hear(
      event('ORDER_SHORTED', { ...this.part(id), items: units(productId, quantity) }),
    );
  }

  report(
    id: string,
    type: 'ORDER_SHIPPED' | 'SUBMISSION_CANCELLED' | 'SUBMISSION_CANCELLATION_REFUSED',
  ) {
    const facts = { items: [], by: 'shop' as const, reason: 'Too late.' };
    return this.hear(event(type, { ...this.part(id), ...facts }));
  }

  cancel() {
    return this.command('CANCEL_ORDER', { owner: 'ann', orderId: this.orderId });
  }

  /** Offers the whole catalog to the oldest search. Returns what inventory is asked for. */
  search(nextCursor: string | null = null) {
    const [search, data] = [this.all(searches)[0]!, this.all(products)];
    this.commit((draft) => requestSubstitute(draft, search, { data, nextCursor }));
    return this.request.candidates;
  }

  /** Inventory's answer to the last request; null if it has no candidate. */
  answer(productId: string | null) {
    const { orderId, shortageId, quantity } = this.request;
    if (productId === null) return this.hear(event('SUBSTITUTE_REFUSED', { orderId, shortageId }));
    const item = { ...flower(productId), quantity, batches: [] };
    return this.hear(event('SUBSTITUTE_COMMITTED', { orderId, shortageId, item }));
  }

  private get request() {
    return this.log.findLast((each) => each.type === 'SUBSTITUTE_REQUESTED')!.payload;
  }

  private part(submissionId: string) {
    return { orderId: this.orderId, submissionId, warehouseId: 'main' };
  }
}
