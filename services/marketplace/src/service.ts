import type { Settings } from '@holdfast/contracts';
import { combined, type Service } from '@holdfast/runtime/rules';
import { auctionsCapability } from './auctions/capability.ts';
import { categoriesCapability } from './categories/capability.ts';
import { claimsCapability } from './claims/capability.ts';
import { erasuresCapability } from './erasures/capability.ts';
import { finishErasures } from './erasures/finish-erasures.io.ts';
import { favoritesCapability } from './favorites/capability.ts';
import { filesCapability } from './files/capability.ts';
import { imagesCapability } from './images/capability.ts';
import { listingsCapability } from './listings/capability.ts';
import { ViewCounter } from './listings/count-views.io.ts';
import { locationsCapability } from './locations/capability.ts';
import { offersCapability } from './offers/capability.ts';
import { premiumCapability } from './premium/capability.ts';
import { watchlistsCapability } from './watchlists/capability.ts';

/** What customers list, and how others find, follow and win it. Inventory holds every unit. */
export function createService(settings: Settings): Service {
  const capabilities = [
    premiumCapability,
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
  const views = new ViewCounter();
  return {
    name: 'marketplace',
    ...combined(
      listingsCapability(settings, (listingId) => views.note(listingId)),
      erasuresCapability,
      ...capabilities.map((declare) => declare(settings)),
    ),
    workers: [
      finishErasures,
      (context) => views.logEvery(settings.marketplace.viewCountInterval, context),
    ],
  };
}
