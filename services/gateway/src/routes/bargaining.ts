import type { Route } from './route.ts';

export const bargainingRoutes: Route[] = [];
