import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { countDown } from '../count-down.ts';
import { withThrowawayShop, type DemoContext, type Shop } from '../throwaway-shop.ts';

const PRODUCT_ID = 'og-kush-1';

export interface Quantities {
  snapshot: number;
  stake: number;
  held: number;
  committed: number;
  available: number;
}

/** What was done, and what the API said afterwards. */
export interface Step extends Quantities {
  title: string;
  outcome: string;
}

export interface Story {
  steps: Step[];
  /** From the warehouse's own books. */
  unitsAllocated: number;
  unitsOversold: number;
  failures: string[];
}

interface Scene {
  title: string;
  play: () => Promise<string>;
  /** Snapshot, stake, held, committed and available, as the stock rules have them. */
  expected: number[];
}

export function tellStory(
  context: DemoContext,
  onStep: (step: Step, number: number) => void,
): Promise<Story> {
  const plan = { warehouse: { batchIntervalMs: null }, terms: { stakePercentage: 25 } };
  return withThrowawayShop(plan, context, async (shop) => {
    const steps: Step[] = [];
    const failures: string[] = [];
    for (const { title, play, expected } of scenes(shop, context.signal)) {
      context.progress.show(title);
      const step = { title, outcome: await play(), ...(await settled(shop, expected, context)) };
      onStep(step, steps.push(step));
      if (agrees(step, expected)) continue;
      failures.push(`after "${title}" the numbers should be ${expected.join(', ')}`);
      break;
    }
    const { unitsAllocated, unitsShort } = shop.warehouse.books.totals;
    if (unitsShort > 0) failures.push(`${unitsShort} units were oversold`);
    return { steps, unitsAllocated, unitsOversold: unitsShort, failures };
  });
}

function scenes({ api, warehouse }: Shop, signal: AbortSignal): Scene[] {
  const [alice, bob] = [randomUUID(), randomUUID()];
  const counted = (): number => warehouse.books.quantityOf(PRODUCT_ID);

  const firstPull = async (): Promise<string> => {
    const unknown = async (): Promise<number> =>
      Number(!(await api.availability([PRODUCT_ID])).get(PRODUCT_ID));
    await countDown(unknown, signal);
    return `The warehouse counts ${counted()}.`;
  };
  const add = (sessionId: string, quantity: number) => async (): Promise<string> => {
    const refusal = await api.addToCart(sessionId, [{ productId: PRODUCT_ID, quantity }]);
    return refusal ? `Refused, with ${refusal.available} on offer.` : 'The units are held.';
  };
  const checkOut = async (): Promise<string> => {
    const placed = await Promise.all([api.checkOut(alice), api.checkOut(bob)]);
    await countDown(async () => {
      const orders = await Promise.all(placed.map(({ id }) => api.order(id)));
      return orders.filter(({ status }) => status === 'placed').length;
    }, signal);
    return `The warehouse accepts ${warehouse.books.orders().length} orders for its next batch.`;
  };
  const pullBeforeBatch = async (): Promise<string> => {
    await api.pullNow();
    return `It still counts ${counted()}. Believing that would sell the same units again.`;
  };
  const pullAfterBatch = async (): Promise<string> => {
    warehouse.runBatch();
    await api.pullNow();
    return `It counts ${counted()}. That includes the orders, so they are not subtracted twice.`;
  };

  return [
    { title: 'First pull', play: firstPull, expected: [100, 25, 0, 0, 25] },
    { title: 'Alice adds 15', play: add(alice, 15), expected: [100, 25, 15, 0, 10] },
    { title: 'Bob adds 15', play: add(bob, 15), expected: [100, 25, 15, 0, 10] },
    { title: 'Bob adds 10', play: add(bob, 10), expected: [100, 25, 25, 0, 0] },
    { title: 'Both check out', play: checkOut, expected: [100, 25, 0, 25, 0] },
    { title: 'Pull before the batch', play: pullBeforeBatch, expected: [100, 25, 0, 25, 0] },
    { title: 'Pull after the batch', play: pullAfterBatch, expected: [75, 18, 0, 0, 18] },
  ];
}

/** The services learn of each other's events a moment later. */
async function settled(shop: Shop, expected: number[], context: DemoContext): Promise<Quantities> {
  const read = async (): Promise<Quantities> => {
    const { orderable, stake, held, committed, available } = await shop.api.stock(PRODUCT_ID);
    return { snapshot: orderable, stake, held, committed, available };
  };
  await countDown(async () => Number(!agrees(await read(), expected)), context.signal);
  return read();
}

export function inColumns({ snapshot, stake, held, committed, available }: Quantities): number[] {
  return [snapshot, stake, held, committed, available];
}

function agrees(found: Quantities, expected: number[]): boolean {
  return isDeepStrictEqual(inColumns(found), expected);
}
