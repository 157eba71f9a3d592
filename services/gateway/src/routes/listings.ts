import type { Route } from './route.ts';

export const listingRoutes: Route[] = [];
