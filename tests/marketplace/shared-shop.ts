import { beforeAll } from '@jest/globals';
import { startShop, type Shop } from '../support/index.ts';

export let shop: Shop;

beforeAll(async () => {
  shop = await startShop({
    settings: { marketplace: { enabled: true }, payments: { enabled: true } },
  });
});
