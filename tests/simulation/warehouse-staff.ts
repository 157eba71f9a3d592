import type { Caller } from './caller.ts';
import type { Model } from './model.ts';
import { FRAGILE, STORM_MS } from './scenario.ts';
import type { Warehouse } from './warehouse.ts';
import type { World } from './world.ts';

/** Receives goods, breaks some, withdraws orders and sets the clock, until the storm ends. */
export async function work(world: World, caller: Caller, model: Model, warehouse: Warehouse) {
  const { dice, time } = world;
  const { books, plan } = warehouse;
  const notices: Promise<unknown>[] = [];
  const adjust = (id: string, batchId: string | null, quantity: number) => {
    books.adjust({ id, batchId, quantity });
    world.note(quantity > 0 ? 'goods received' : 'goods lost', [plan.id, id, batchId, quantity]);
    const facts = { productId: id, batchId, quantityDelta: quantity, expiresAt: null };
    const notice = { id: crypto.randomUUID(), ...facts, occurredAt: warehouse.stamp() };
    const send = () => caller.keyless('RECORD_NOTICE', { warehouseId: plan.id, notice });
    if (dice.chance(0.7)) notices.push(time.sleep(dice.pick([0, 2000])).then(send));
  };
  const receive = () => {
    const [{ id, batchId }, quantity] = [dice.pick(plan.stock), dice.between(1, 6)];
    model.supply(plan.id, { id, batchId, quantity });
    adjust(id, batchId, quantity);
  };
  const breakGoods = () => {
    const there = books.quantityOf(FRAGILE);
    if (there > 0) adjust(FRAGILE, null, -dice.between(1, there));
  };
  const withdraw = () => {
    const order = books.orders().findLast(({ status }) => /accepted|allocated/.test(status));
    if (!order || !plan.reportsStatus) return;
    model.withdrawn.add(order.id);
    books.withdraw(order.id, warehouse.stamp());
    world.note('warehouse withdrew', order.id);
  };

  time.after(dice.between(0, STORM_MS), time.outside, () => warehouse.setClock());
  for (;;) {
    await time.sleep(dice.between(0, 3000));
    if (!world.stormy) break;
    dice.pick([receive, receive, receive, breakGoods, breakGoods, withdraw])();
  }
  await Promise.all(notices);
}
