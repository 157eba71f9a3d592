import fs from 'node:fs';
import { join } from 'node:path';
import { freshFolder, startShop, type Shop } from '../support/index.ts';
import { restoreDump } from './dump.ts';
import { readRelease, releasePath } from './releases.ts';
import { annex, OPTIONAL_PARTS } from './scripted-shop.ts';

/** Today's code on a release's databases, at the moment that they were dumped. */
export async function openReleasedShop(version: string) {
  const { recordedAtMs, warehouse } = readRelease(version, 'shop');
  const offsetFile = join(freshFolder(), 'offset');
  const clockOffsetMs = recordedAtMs - Date.now();
  fs.writeFileSync(offsetFile, String(clockOffsetMs));
  const shop = await startShop({
    firstPull: false,
    settings: { ...OPTIONAL_PARTS, webhooks: {} },
    stock: warehouse.batches,
    simulator: { clockOffsetMs },
    otherWarehouses: { annex: annex() },
    variables: {
      NODE_OPTIONS: `--import=${new URL('shifted-clock.mjs', import.meta.url)}`,
      CLOCK_OFFSET_FILE: offsetFile,
    },
    async beforeMigration(shop: Shop) {
      for (const order of warehouse.orders.filter(({ status }) => status === 'accepted')) {
        shop.warehouse.books.accept(order, order.acceptedAt);
      }
      for (const service of shop.services) {
        // A service that came after the release starts with no database.
        const dump = releasePath(version, `${service}.sql`);
        if (!fs.existsSync(dump)) continue;
        await restoreDump(shop.databaseUrl(service), fs.readFileSync(dump, 'utf8'));
      }
    },
  });
  /** For the processes that start afterwards. */
  function moveClockOn(durationMs: number) {
    fs.writeFileSync(offsetFile, String(clockOffsetMs + durationMs));
    shop.warehouse.setClockOffset(clockOffsetMs + durationMs);
  }
  return { shop, moveClockOn };
}
