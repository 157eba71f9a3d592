import { startBaseline } from './baseline-process.ts';
import { openingStock } from './catalog.ts';
import type { Contender } from './contender.ts';

export async function startBareExpress(): Promise<Contender> {
  // It has no route that changes its stock.
  const stock = () => Promise.resolve(openingStock());
  return { name: 'Bare Express', stock, ...(await startBaseline('bare-express')) };
}
