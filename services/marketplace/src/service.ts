import type { Settings } from '@holdfast/contracts';
import { combined, type Service } from '@holdfast/runtime/rules';
import { auctionsCapability } from './auctions/capability.ts';
import { categoriesCapability } from './categories/capability.ts';
import { claimsCapability } from './claims/capability.ts';
import { erasuresCapability } from './erasures/capability.ts';
import { favoritesCapability } from './favorites/capability.ts';
import { filesCapability } from './files/capability.ts';
import { imagesCapability } from './images/capability.ts';
import { listingsCapability } from './listings/capability.ts';
import { locationsCapability } from './locations/capability.ts';
import { offersCapability } from './offers/capability.ts';
import { premiumCapability } from './premium/capability.ts';
import { watchlistsCapability } from './watchlists/capability.ts';

/** What customers list, and how others find, follow and win it. Inventory holds every unit. */
export function createService(settings: Settings): Service {
  const capabilities = [
    listingsCapability,
    premiumCapability,
    erasuresCapability,
    categoriesCapability,
    locationsCapability,
    favoritesCapability,
    watchlistsCapability,
    auctionsCapability,
    offersCapability,
    claimsCapability,
    imagesCapability,
    filesCapability,
  ];
  return { name: 'marketplace', ...combined(...capabilities.map((declare) => declare(settings))) };
}
