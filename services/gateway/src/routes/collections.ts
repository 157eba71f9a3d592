import type { Route } from './route.ts';

export const collectionRoutes: Route[] = [];
