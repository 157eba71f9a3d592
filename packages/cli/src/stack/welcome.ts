import { randomUUID } from 'node:crypto';
import type { WrittenSettings } from '@holdfast/contracts';
import { endpointsPath } from '../configuration/data-folder.ts';

/** Where the shop is, and what to try next. */
export function welcome(url: string, dataDir: string, settings?: WrittenSettings): string {
  const isSample = settings?.warehouses === undefined;
  const shopper = `-H 'X-Session-Id: ${randomUUID()}'`;
  const item = JSON.stringify({ productId: isSample ? 'og-kush-1' : '<id>', quantity: 2 });
  const source = isSample
    ? '\nIt sells from a simulated warehouse. Name your own under "warehouses" in holdfast.yaml.'
    : '';
  return `
Holdfast is ready at ${url}${source}

See what is on sale, hold two units, and order them:
  curl ${url}/v1/products
  curl ${url}/v1/cart/items ${shopper} \\
    -H 'Content-Type: application/json' -d '${item}'
  curl -X POST ${url}/v1/cart/checkout ${shopper}

Watch two shoppers compete for the same stock:
  npm run -s holdfast -- demo

The operator key is in ${endpointsPath(dataDir)}. Ctrl-C stops everything.
`;
}
