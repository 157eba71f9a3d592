import { join } from 'node:path';
import type { WrittenSettings } from '@holdfast/contracts';
import { keptPort, type Supervisor } from '@holdfast/infra';
import { commandLineScript } from '../installation.ts';

/** Starts the simulated warehouse, and resolves to the settings that sell from it. */
export async function provideSampleWarehouse(
  supervisor: Supervisor,
  dataDir: string,
): Promise<WrittenSettings['warehouses']> {
  const folder = join(dataDir, 'simulated-warehouse');
  const port = await keptPort(join(folder, 'port'));
  const options = ['--port', String(port), '--books', join(folder, 'books.jsonl')];
  supervisor.start({
    name: 'simulated-warehouse',
    command: process.execPath,
    args: [commandLineScript(), 'simulated-warehouse', ...options],
    env: process.env,
    stopOrder: 10,
  });
  const baseUrl = `http://127.0.0.1:${port}`;
  await supervisor.waitFor('The simulated warehouse', () => fetch(baseUrl, { method: 'HEAD' }));
  return [{ id: 'main', adapter: 'http', baseUrl, orderStatus: true, stakePercentage: 25 }];
}
