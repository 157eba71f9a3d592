import type { Route } from './route.ts';

export const saleRoutes: Route[] = [];
