export { Client } from './client.ts';
export { runHoldfast, spawnHoldfast } from './command-line.ts';
export { eventually } from './eventually.ts';
export { freshBroker, freshDatabase, freshDatabasePrefix, query } from './shared-servers.ts';
export { startShop, type Shop, type ShopOptions } from './shop.ts';
export { freshFolder } from './test-file.ts';
