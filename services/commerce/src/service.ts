import { orderIdOf, SELLERS, type Settings } from '@holdfast/contracts';
import { combined, type Service } from '@holdfast/runtime/rules';
import { auditing } from './audit/capability.ts';
import { shopping } from './carts/capability.ts';
import { catalog } from './catalog/capability.ts';
import { checkout } from './checkout/capability.ts';
import { storeCredit } from './credit/capability.ts';
import { erasing } from './erasures/capability.ts';
import { pursueErasures } from './erasures/pursue-erasures.io.ts';
import type { ShopHooks } from './hooks/shop-hooks.io.ts';
import { withHooks } from './hooks/with-hooks.io.ts';
import { loyalty } from './loyalty/capability.ts';
import { ordering } from './orders/capability.ts';
import { pricing } from './pricing/capability.ts';
import { promotions } from './promotions/capability.ts';
import { selling } from './sellers/capability.ts';
import { seekSubstitutes } from './shortages/seek-substitutes.io.ts';

export { loadHooks } from './hooks/shop-hooks.io.ts';

/** All that is sold and what it costs. It asks inventory for every unit. */
export function createService(settings: Settings, hooks?: ShopHooks): Service {
  const byHand = settings.warehouses
    .filter(({ adapter }) => adapter === 'file')
    .map(({ id }) => id)
    .concat(SELLERS);
  const service: Service = {
    name: 'commerce',
    ...combined(
      catalog,
      pricing(settings),
      shopping(settings),
      promotions(settings),
      checkout(settings),
      ordering(settings),
      storeCredit(settings),
      loyalty(settings),
      erasing(byHand, settings.marketplace.enabled),
      selling(settings),
      auditing,
    ),
    subjectOf: orderIdOf,
    workers: [
      seekSubstitutes,
      (context) => pursueErasures(context, byHand, settings.marketplace.enabled),
    ],
  };
  return hooks ? withHooks(service, { hooks, settings }) : service;
}
