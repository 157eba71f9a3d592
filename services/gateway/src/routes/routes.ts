import { metricsRoute } from '../metrics/metrics-route.ts';
import { cartRoutes } from './cart.ts';
import { catalogRoutes } from './catalog.ts';
import { promotionRoutes } from './promotions.ts';
import { loyaltyRoutes } from './loyalty.ts';
import { paymentRoutes } from './payments.ts';
import { listingRoutes } from './listings.ts';
import { taxonomyRoutes } from './taxonomy.ts';
import { collectionRoutes } from './collections.ts';
import { bargainingRoutes } from './bargaining.ts';
import { saleRoutes } from './sales.ts';
import { mediaRoutes } from './media.ts';
import { searchRoutes } from './search.ts';
import { creditRoutes } from './credit.ts';
import { erasureRoutes } from './erasures.ts';
import { eventRoutes } from './events.ts';
import { healthRoutes } from './health.ts';
import { importRoutes } from './imports.ts';
import { markedOrderRoutes } from './marked-orders.ts';
import { meRoutes } from './me.ts';
import { operationRoutes } from './operations.ts';
import { orderRoutes } from './orders.ts';
import { productRoutes } from './products.ts';
import type { Route } from './route.ts';
import { stakeReportRoutes } from './stake-report.ts';
import { stockRoutes } from './stock.ts';
import { warehouseRoutes } from './warehouses.ts';
import { webhookRoutes } from './webhooks.ts';

/** Paths with a parameter are tried in this order, so the busiest come first. */
export const ROUTES: readonly Route[] = [
  ...cartRoutes,
  ...productRoutes,
  ...orderRoutes,
  ...meRoutes,
  ...creditRoutes,
  ...catalogRoutes,
  ...promotionRoutes,
  ...loyaltyRoutes,
  ...paymentRoutes,
  ...listingRoutes,
  ...taxonomyRoutes,
  ...collectionRoutes,
  ...bargainingRoutes,
  ...saleRoutes,
  ...mediaRoutes,
  ...searchRoutes,
  ...healthRoutes,
  metricsRoute,
  ...stockRoutes,
  ...stakeReportRoutes,
  ...warehouseRoutes,
  ...importRoutes,
  ...markedOrderRoutes,
  ...webhookRoutes,
  ...erasureRoutes,
  ...eventRoutes,
  ...operationRoutes,
];
