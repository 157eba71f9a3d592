import { settingsSchema } from '@holdfast/contracts';
import { OUTDATED } from '@holdfast/runtime/rules';
import { Commerce, haze, kush, OPTIONS, TTL } from '../commerce.fixture.ts';
import { createService } from '../service.ts';
import { ShopHooks } from './shop-hooks.io.ts';

function commandsWith(module) {
  const thread = { call: async (name, context) => module[name](context) };
  const hooks = new ShopHooks(Object.keys(module), thread, null);
  return createService(settingsSchema.parse({}), hooks).commands;
}

/** Consults the hooks now. The function that it gives makes the decision. */
async function prepare(shop: Commerce, module, type, input) {
  const view = { nowMs: shop.nowMs, get: (table, id) => shop.get(table, id) };
  const reader = { read: async (compute) => compute(view) };
  const rule = await commandsWith(module)[type].prepare(reader, { owner: 'ann', ...input });
  return () => {
    let decision;
    const events = shop.commit((draft) => void (decision = rule(draft, 'ticket')));
    return { decision, events };
  };
}

test('only the commands that a hook concerns are prepared', () => {
  const commands = Object.entries(commandsWith({ computeVat() {} }));
  const prepared = commands.filter(([, { prepare }]) => prepare).map(([type]) => type);
  expect(prepared).toEqual(['PURCHASE_CART', 'PLACE_ORDER']);
});

test('a restore holds only the expired lines that the hook lets through', async () => {
  const shop = new Commerce().holding('ann', kush(2), haze(1));
  shop.advance(TTL);
  const beforeAddLines = ({ lines }) => ({ lines: lines.slice(0, 1) });
  (await prepare(shop, { beforeAddLines }, 'RESTORE_CART', {}))();
  expect(shop.asked).toEqual([kush(2)]);
});

test('a hook sees one line for each product, and its change keeps the chosen batch', async () => {
  const shop = new Commerce();
  const items = [
    { ...kush(2), batchId: 'b1' },
    { productId: 'KUSH', quantity: 3 },
  ];
  const beforeAddLines = ({ lines }) => ({ lines: [kush(lines[0].quantity - 1)] });
  (await prepare(shop, { beforeAddLines }, 'ADD_TO_CART', { items }))();
  expect(shop.asked).toEqual([{ ...kush(4), named: [{ batchId: 'b1', quantity: 2 }] }]);
});

test.each([{}, { refuse: 'No.' }])(
  'the result %j does not count for a changed cart',
  async (result) => {
    const shop = new Commerce().holding('ann', kush(2));
    const module = { beforeCheckout: () => result };
    const decide = await prepare(shop, module, 'PURCHASE_CART', { options: OPTIONS });
    shop.holding('ann', haze(1));
    expect(decide()).toEqual({ decision: OUTDATED, events: [] });
  },
);
