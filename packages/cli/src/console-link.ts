import { z } from 'zod';
import { askGateway, type GatewayAddress } from './gateway-client.ts';

/** The ticket is in the fragment, which a browser sends to no server and so to no access log. */
export async function consoleLink(gateway: GatewayAddress): Promise<string> {
  const answer = z.object({ ticket: z.string() });
  const { ticket } = await askGateway(gateway, '/console/tickets', { method: 'POST', answer });
  return `${gateway.url}/console#ticket=${ticket}`;
}
