import { randomUUID } from 'node:crypto';
import type { WrittenSettings } from '@holdfast/contracts';
import { endpointsPath } from '../configuration/data-folder.ts';
import { consoleLink } from '../console-link.ts';
import type { GatewayAddress } from '../gateway-client.ts';
import { typedCommand } from '../installation.ts';

/** Where the shop is, and what to try next. */
export async function welcome(
  gateway: GatewayAddress,
  dataDir: string,
  settings: WrittenSettings,
): Promise<string> {
  const { url } = gateway;
  // A shop that is up stays up, even if it is too busy to give a link.
  const link = await consoleLink(gateway).catch(() => `${url}/console`);
  const isSample = settings.warehouses === undefined;
  const shopper = `-H 'X-Session-Id: ${randomUUID()}'`;
  const item = JSON.stringify({ productId: isSample ? 'og-kush-1' : '<id>', quantity: 2 });
  const source = isSample
    ? '\nIt sells from a simulated warehouse. Name your own under "warehouses" in holdfast.yaml.'
    : '';
  return `
Holdfast is ready at ${url}${source}

Open the console (the link signs in for ten minutes; "${typedCommand('console')}" prints another):
  ${link}

See what is on sale, hold two units, and order them:
  curl ${url}/v1/products
  curl ${url}/v1/cart/items ${shopper} \\
    -H 'Content-Type: application/json' -d '${item}'
  curl -X POST ${url}/v1/cart/checkout ${shopper}

Watch two shoppers compete for the same stock:
  ${typedCommand('demo')}

The operator key is in ${endpointsPath(dataDir)}. Ctrl-C stops everything.
`;
}
