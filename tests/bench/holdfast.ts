import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startStack } from '@holdfast/cli';
import { startSimulatedWarehouse } from '@holdfast/simulators';
import { OPENING_UNITS, PRODUCT_ID, type Contender } from './contender.ts';

/** The stack of `npm start`, in a folder of its own that is removed afterwards. */
export async function startHoldfast(
  signal: AbortSignal,
): Promise<Contender & { databaseUrl: string }> {
  const warehouse = await startSimulatedWarehouse({
    stock: [{ id: PRODUCT_ID, batchId: 'B-1', quantity: OPENING_UNITS }],
  });
  const dataDir = await mkdtemp(join(tmpdir(), 'holdfast-bench-'));
  const cleanUp = async () => {
    await warehouse.stop();
    await rm(dataDir, { recursive: true, force: true, maxRetries: 3 });
  };
  const stack = await startStack({
    dataDir,
    signal,
    output: (line) => console.error(line),
    settings: {
      // No hold ends during the run. The rate limit does its work, and is never reached.
      holds: { ttl: '1d', maxAge: '1d' },
      api: { rateLimit: { maxRequests: OPENING_UNITS, per: '1m' } },
      warehouses: [{ id: 'main', adapter: 'http', baseUrl: warehouse.url, orderStatus: true }],
    },
  }).catch(async (error: unknown) => {
    await cleanUp();
    throw error;
  });

  return {
    name: 'Holdfast',
    url: stack.url,
    databaseUrl: stack.databaseUrl!,
    async heldUnits() {
      const response = await fetch(`${stack.url}/v1/admin/stock/${PRODUCT_ID}`, {
        headers: { authorization: `Bearer ${stack.operatorKey}` },
      });
      if (!response.ok) throw new Error(`Cannot read the stock: ${await response.text()}`);
      return (await response.json()).held;
    },
    stop: () => stack.stop().finally(cleanUp),
  };
}
