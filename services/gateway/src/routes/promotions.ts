import type { Route } from './route.ts';

export const promotionRoutes: Route[] = [];
