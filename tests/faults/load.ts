import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { outcome } from '../api/answers.ts';
import { eventually, type Client } from '../support/index.ts';
import type { Stack } from './stack.ts';

const SHOPPERS = 16;
const PAUSE_MS = 100;
const BATCH_EVERY_MS = 1000;
const SCARCE_DELIVERY = 10;
const PLENTY = 1_000_000;
const HANG_MS = 30_000;
export const PATIENCE = { timeoutMs: 90_000 };

interface Order {
  id: string;
  productId: string;
  quantity: number;
  begunAtMs: number;
}

/**
 * Shoppers who retry under one key, and a warehouse that allocates in batches. Half buy a product
 * that never runs out, so that every fault meets orders in flight. The others fight over one that
 * is delivered only when it has sold out, so that a unit promised twice has nothing to hide behind.
 */
export class Load {
  readonly plentiful = `plentiful-${randomUUID()}`;
  readonly scarce = `scarce-${randomUUID()}`;
  readonly orders: Order[] = [];
  readonly counts = { answers: 0, refused: 0, unavailable: 0, unreachable: 0, slowestMs: 0 };
  /** Hangs, and answers that no shopper should get. */
  readonly surprises: string[] = [];
  /** Of the scarce product. */
  delivered = SCARCE_DELIVERY;
  /** The most by which its acknowledged units were ever ahead of its deliveries. */
  overpromised = 0;
  readonly #stack: Stack;
  #shoppers: Promise<unknown>[] = [];
  #batches: NodeJS.Timeout;
  #state: 'selling' | 'sellingOut' | 'stopped' = 'selling';

  constructor(stack: Stack) {
    this.#stack = stack;
  }

  get scarceUnitsSold() {
    const sold = this.orders.filter(({ productId }) => productId === this.scarce);
    return sold.reduce((units, { quantity }) => units + quantity, 0);
  }

  async start() {
    const { shop } = this.#stack;
    shop.warehouse.setStock([
      { id: this.plentiful, quantity: PLENTY },
      { id: this.scarce, quantity: this.delivered },
    ]);
    await eventually(async () => (await shop.available(this.scarce)) > 0);
    this.#batches = setInterval(() => this.#runBatch(), BATCH_EVERY_MS);
    this.#shoppers = Array.from({ length: SHOPPERS }, (_, index) =>
      this.#shop(index).catch((error) => this.surprises.push(error.message)),
    );
    await this.goesOn();
  }

  /** Resolves once the shoppers have had some further answers, of whatever kind. */
  goesOn(answers = 4 * SHOPPERS) {
    const target = this.counts.answers + answers;
    return eventually(() => this.counts.answers >= target, PATIENCE);
  }

  /** Resolves once a shopper who begins now has an order in the warehouse's books. */
  reachesWarehouse() {
    const sinceMs = performance.now();
    return eventually(() => {
      const booked = this.#stack.shop.warehouse.books.unitsByOrder();
      return this.orders.some(({ id, begunAtMs }) => begunAtMs > sinceMs && booked.has(id));
    }, PATIENCE);
  }

  /** Ends the deliveries, and lets the shoppers press on after the last unit has gone. */
  async sellOut() {
    await eventually(() => this.counts.refused > 0, PATIENCE);
    this.#state = 'sellingOut';
    await eventually(() => this.scarceUnitsSold >= this.delivered, PATIENCE);
    await this.goesOn();
  }

  /** Each shopper first gets an answer to what it has begun. */
  async stop() {
    this.#state = 'stopped';
    await Promise.all(this.#shoppers);
    clearInterval(this.#batches);
  }

  #runBatch() {
    const { warehouse } = this.#stack.shop;
    warehouse.runBatch();
    if (this.#state !== 'selling' || warehouse.books.quantityOf(this.scarce) > 0) return;
    warehouse.adjust({ id: this.scarce, quantity: SCARCE_DELIVERY });
    this.delivered += SCARCE_DELIVERY;
  }

  async #shop(index: number) {
    const productId = index % 2 === 0 ? this.plentiful : this.scarce;
    for (let round = index; this.#state !== 'stopped'; round++) {
      await this.#buy(productId, 1 + (round % 3));
      await sleep(PAUSE_MS);
    }
  }

  async #buy(productId: string, quantity: number) {
    const begunAtMs = performance.now();
    const guest = this.#stack.shop.guest();
    const cart = await this.#untilAnswered(guest, '/v1/cart/items', { productId, quantity });
    if (productId === this.scarce && outcome(cart) === '409 INSUFFICIENT_STOCK') {
      this.counts.refused += 1;
      return;
    }
    if (cart.status !== 201) throw new Error(`An add got ${JSON.stringify(cart.body)}`);
    const { status, body } = await this.#untilAnswered(guest, '/v1/cart/checkout', {});
    if (status !== 201) throw new Error(`A checkout got ${JSON.stringify(body)}`);
    this.orders.push({ id: body.id, productId, quantity, begunAtMs });
    this.overpromised = Math.max(this.overpromised, this.scarceUnitsSold - this.delivered);
  }

  /** Each try may meet another gateway, as behind a load balancer. */
  async #untilAnswered(guest: Client, path: string, body: object) {
    const { gateways } = this.#stack;
    const key = { 'idempotency-key': randomUUID() };
    const giveUpAtMs = performance.now() + PATIENCE.timeoutMs;
    while (performance.now() < giveUpAtMs) {
      const gateway = gateways[this.counts.answers % gateways.length];
      const answer = await this.#timed(guest.at(gateway).post(path, body, key));
      if (answer === null) this.counts.unreachable += 1;
      else if (answer.status === 503) this.counts.unavailable += 1;
      else return answer;
      await sleep(PAUSE_MS);
    }
    throw new Error(`${path} had no definite answer in ${PATIENCE.timeoutMs} ms of retries.`);
  }

  /** Null if the connection failed. */
  async #timed(request: ReturnType<Client['send']>) {
    const sentAtMs = performance.now();
    let timer: NodeJS.Timeout;
    const hang = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`A request hung for ${HANG_MS} ms.`)), HANG_MS);
    });
    try {
      return await Promise.race([request, hang]);
    } catch (error) {
      if (/^(ECONNREFUSED|ECONNRESET|EPIPE|UND_ERR_SOCKET)$/.test(error.code)) return null;
      throw error;
    } finally {
      clearTimeout(timer);
      this.counts.answers += 1;
      this.counts.slowestMs = Math.max(this.counts.slowestMs, performance.now() - sentAtMs);
    }
  }
}
