import { event, settingsSchema, WHOLE_WAREHOUSE } from '@holdfast/contracts';
import type { Moment, SnapshotTime } from '@holdfast/contracts';
import { createService } from '@holdfast/inventory';
import type { BookedOrder } from '@holdfast/simulators';
import type { Policy } from './policy.ts';
import { RulesInMemory } from './rules-in-memory.ts';

const WAREHOUSE_ID = 'backtest';
/** These only answer an operator's questions, and are slow to keep. */
const TABLES_LEFT_OUT = ['committed_lines', 'outflows'];

/** Holdfast: the inventory service decides, told what the other services would tell it. */
export class SellWithStake implements Policy {
  private readonly inventory: RulesInMemory;
  private readonly counts = new Map<string, number>();
  private readonly toldAtMs = new Map<string, number>();
  private pulledAtMs = 0;

  constructor(stakePercentage: number) {
    // Nothing calls this address: the settings only require one.
    const warehouse = { id: WAREHOUSE_ID, adapter: 'http', baseUrl: 'http://127.0.0.1' };
    const settings = settingsSchema.parse({ warehouses: [{ ...warehouse, stakePercentage }] });
    const service = createService(settings);
    const tables = service.tables.filter(({ name }) => !TABLES_LEFT_OUT.includes(name));
    this.inventory = new RulesInMemory({ ...service, tables });
  }

  pull(changed: ReadonlyMap<string, number>, nowMs: number): void {
    for (const [productId, count] of changed) this.counts.set(productId, count);
    this.pulledAtMs = nowMs;
  }

  sell(orderId: string, productId: string, quantity: number, nowMs: number): number {
    this.tellCount(productId, nowMs);
    const lines = [{ productId, quantity }];
    const order = { orderId: lineId(orderId, productId), owner: 'operator', ticket: '' };
    const request = { ...order, onShortage: 'cancel' as const, lines };
    const answers = this.inventory.hear(event('DIRECT_ORDER_REQUESTED', request), nowMs);
    const refused = answers.find((answer) => answer.type === 'COMMITMENT_REFUSED');
    if (!refused) return quantity;
    const { refusal } = refused.payload;
    const offered = 'available' in refusal ? refusal.available : 0;
    return offered > 0 && offered < quantity ? this.sell(orderId, productId, offered, nowMs) : 0;
  }

  allocated({ id, acceptedAt, items, shortages }: Readonly<BookedOrder>, nowMs: number): void {
    const warehouse = { atMs: nowMs, steadySinceMs: acceptedAt, fallbackMs: nowMs };
    const moment: Moment = { earliestMs: acceptedAt, latestMs: nowMs, warehouse };
    const lacking = new Map(shortages.map((shortage) => [shortage.id, shortage.quantity]));
    for (const { id: productId, quantity: ordered } of items) {
      const unitsShort = lacking.get(productId) ?? 0;
      const departures = [
        { quantity: ordered - unitsShort, short: false },
        { quantity: unitsShort, short: true },
      ]
        .filter(({ quantity }) => quantity > 0)
        .map(({ quantity, short }) => ({
          items: [{ productId, batchId: null, quantity }],
          short,
          moment,
        }));
      const orderId = lineId(id, productId);
      const dated = { orderId, submissionId: orderId, warehouseId: WAREHOUSE_ID, departures };
      this.inventory.hear(event('SUBMISSION_DATED', dated), nowMs);
    }
  }

  /** Only the latest count decides a sale, so it is passed on when somebody asks for the product. */
  private tellCount(productId: string, nowMs: number): void {
    const atMs = this.pulledAtMs;
    if (this.toldAtMs.get(productId) === atMs) return;
    this.toldAtMs.set(productId, atMs);
    const time: SnapshotTime = {
      earliestMs: atMs,
      latestMs: atMs,
      receivedAtMs: atMs,
      warehouse: { earliestMs: atMs, latestMs: atMs },
      clockWentBackAtMs: 0,
    };
    const quantity = this.counts.get(productId) ?? 0;
    const count = event('PRODUCT_COUNTED', {
      productId,
      sku: productId,
      name: productId,
      category: null,
      warehouseId: WAREHOUSE_ID,
      itemId: productId,
      time,
      batches: [{ batchId: null, quantity, expiresAtMs: null, scope: WHOLE_WAREHOUSE }],
    });
    this.inventory.hear(count, nowMs);
  }
}

/** The rules grant an order whole or not at all, so each line goes to them as an order. */
function lineId(orderId: string, productId: string): string {
  return `${orderId} ${productId}`;
}
