import type { ServiceName } from '@holdfast/contracts';
import type { Tool } from '@modelcontextprotocol/sdk/types.js';
import { hasAccess, type Caller } from '../access/caller.ts';
import { viewerOf } from '../access/viewer.ts';
import { bargainingRoutes } from '../routes/bargaining.ts';
import { collectionRoutes } from '../routes/collections.ts';
import { listingRoutes } from '../routes/listings.ts';
import { mediaRoutes } from '../routes/media.ts';
import { paymentRoutes } from '../routes/payments.ts';
import type { CallerRoute, Route } from '../routes/route.ts';
import { ROUTES } from '../routes/routes.ts';
import { saleRoutes } from '../routes/sales.ts';
import { searchRoutes } from '../routes/search.ts';
import { taxonomyRoutes } from '../routes/taxonomy.ts';
import { webhookRoutes } from '../routes/webhooks.ts';
import { ToolArguments } from './tool-arguments.ts';

/** The routes that only answer 404 while a service is turned off. */
const NEEDING: [ServiceName, Route[]][] = [
  ['webhooks', webhookRoutes],
  ['payments', paymentRoutes],
  ['search', searchRoutes],
  ['marketplace', [...listingRoutes, ...taxonomyRoutes, ...collectionRoutes]],
  ['marketplace', [...bargainingRoutes, ...saleRoutes, ...mediaRoutes]],
];

/** Their access lets any customer in, and the service then asks for the role. */
const FOR_MODERATORS = ['reviewListing'];

interface RouteTool {
  route: CallerRoute;
  toolArguments: ToolArguments;
}

/** Each route that takes and gives JSON, and whose service runs. */
export class Tools {
  private readonly byName = new Map<string, RouteTool>();

  constructor(enabled: readonly ServiceName[]) {
    const off = NEEDING.flatMap(([service, routes]) => (enabled.includes(service) ? [] : routes));
    for (const route of ROUTES) {
      if (route.access === 'probe' || route.access === 'signed' || off.includes(route)) continue;
      if (route.takesFile || route.servesFile || route.mediaType) continue;
      this.byName.set(route.name, { route, toolArguments: new ToolArguments(route) });
    }
  }

  named(name: string): RouteTool | undefined {
    return this.byName.get(name);
  }

  openTo(caller: Caller): Tool[] {
    return [...this.byName.values()]
      .filter(({ route }) => hasAccess(caller, route.access))
      .filter(({ route }) => !FOR_MODERATORS.includes(route.name) || viewerOf(caller).isModerator)
      .map(({ route, toolArguments }) => ({
        name: route.name,
        description: `${route.summary} (${route.method} ${route.path}).`,
        inputSchema: { ...toolArguments.schema },
        annotations: hintsOf(route),
      }));
  }
}

/** A POST may cancel or erase, so only one whose success is a creation counts as harmless. */
function hintsOf({ method, statuses }: CallerRoute): Tool['annotations'] {
  const readOnlyHint = method === 'GET';
  const onlyAdds = method === 'POST' && statuses[0] === 201;
  return { readOnlyHint, destructiveHint: !readOnlyHint && !onlyAdds };
}
