import { favoriteRoutes } from './favorites.ts';
import type { Route } from './route.ts';
import { watchlistRoutes } from './watchlists.ts';

export const collectionRoutes: Route[] = [...favoriteRoutes, ...watchlistRoutes];
