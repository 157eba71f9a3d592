import type { Route } from './route.ts';

export const loyaltyRoutes: Route[] = [];
