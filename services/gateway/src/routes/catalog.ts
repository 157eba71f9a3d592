import type { Route } from './route.ts';

export const catalogRoutes: Route[] = [];
