import type { Route } from './route.ts';

export const taxonomyRoutes: Route[] = [];
