import type { OrderView, Quote } from '@holdfast/contracts';
import type { Caller } from './caller.ts';
import type { Model } from './model.ts';
import { OWNERS } from './scenario.ts';
import { chargeOf, type Sale } from './takings.ts';
import type { Findings } from './world.ts';

/** For a shop that takes payments, once its orders agree with the warehouses' books. */
export async function* checkMoney(model: Model, operator: Caller, orders: OrderView[]): Findings {
  for (const id of model.takings.openIntents()) yield ['converge', `Payment ${id} is still open`];
  for (const [id, sale] of model.takings.sales) {
    const order = orders.find((each) => each.id === id);
    if (/^payment/.test(order?.status) || order?.refunds.some((r) => r.status !== 'succeeded')) {
      yield ['converge', `Order ${id} still waits for a payment or a refund`];
    }
    yield* checkSale(id, sale, worthDelivered(sale.quote, order));
  }
  yield* checkLedgers(model, operator);
  const page = { limit: 10 };
  const campaigns = (await operator.keyless('LIST_CAMPAIGNS', page)).data;
  const coupons = (await operator.keyless('LIST_COUPONS', page)).data;
  for (const { id, code, uses } of [...campaigns, ...coupons.map((c) => ({ ...c, id: c.code }))]) {
    const { length } = model.allowances.usesOf(id);
    if (uses !== length) yield ['limits', `${code} shows ${uses} uses, and has ${length}`];
  }
}

/** A point is worth one minor unit here. */
function* checkSale(id: string, sale: Sale, worth: number): Generator<['keptForGoods', string]> {
  const { quote, refunds, returned, creditForShortages } = sale;
  const onCard = chargeOf(sale) - sum([...refunds.values()]);
  const fromLedgers = quote.pointsValue + quote.storeCreditUsed - returned.points - returned.credit;
  const kept = onCard + fromLedgers - creditForShortages;
  if (kept !== worth) yield ['keptForGoods', `Order ${id} has cost ${kept}, and brings ${worth}`];
  if (worth === 0 && creditForShortages === 0 && onCard !== 0) {
    yield ['keptForGoods', `Order ${id} brings nothing, and ${onCard} stays on its card`];
  }
}

/** A substitute stands for what it replaces, and gifts are the first units to go. */
function worthDelivered({ lines, grandTotal }: Quote, order: OrderView | undefined): number {
  const delivered = new Map<string, number>();
  for (const part of order?.submissions.filter(({ status }) => status !== 'cancelled') ?? []) {
    const short = part.shortages.map((units) => ({ ...units, quantity: -units.quantity }));
    for (const { productId, quantity } of [...part.items, ...short]) {
      const id = orderedAs(order, part.id, productId);
      delivered.set(id, (delivered.get(id) ?? 0) + quantity);
    }
  }
  if (sum([...delivered.values()]) === 0) return 0;
  const shares = lines.map(({ productId, quantity, total }) => {
    const missing = Math.max(0, quantity - (delivered.get(productId) ?? 0));
    return Math.floor((total * missing) / quantity);
  });
  return grandTotal - sum(shares);
}

function orderedAs(order: OrderView, submissionId: string, productId: string): string {
  const { substituteFor } = order.submissions.find(({ id }) => id === submissionId);
  const shortage = order.shortages.find(({ id }) => id === substituteFor);
  return shortage ? orderedAs(order, shortage.submissionId, shortage.productId) : productId;
}

async function* checkLedgers({ takings }: Model, operator: Caller): Findings {
  const queries = { points: 'GET_POINTS', credit: 'GET_STORE_CREDIT' } as const;
  for (const owner of OWNERS) {
    for (const [ledger, query] of Object.entries(queries)) {
      const { balance } = await operator.keyless(query, { owner, limit: 1 });
      const counted = takings.balances[ledger].get(owner) ?? 0;
      if (balance === counted) continue;
      yield ['ledgers', `${owner} shows ${balance} of ${ledger}, and has ${counted}`];
    }
  }
}

function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}
