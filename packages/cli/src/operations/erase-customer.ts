import { erasure, type ErasureObstacle, type ErasureView } from '@holdfast/contracts';
import { askGateway, findGateway } from '../gateway-client.ts';
import { printLines } from '../terminal.ts';

export interface ErasureOptions {
  guest?: boolean;
  json?: boolean;
}

const OBSTACLES: Record<ErasureObstacle, string> = {
  placing: 'is still being placed.',
  queued: 'has not reached its warehouse yet.',
  refused: 'was refused by its warehouse. Retry or cancel it.',
  substitute: 'waits for a substitute.',
  unshipped: 'is at a file warehouse. Mark it shipped or cancelled once it is.',
};

export async function eraseCustomer(id: string, { guest, json }: ErasureOptions): Promise<void> {
  const body = guest ? { sessionId: id } : { customerId: id };
  const request = { method: 'POST', body, answer: erasure } as const;
  const result = await askGateway(findGateway(), '/v1/admin/erasures', request);
  printLines(json ? JSON.stringify(result, null, 2).split('\n') : describe(result));
}

function describe(result: ErasureView): string[] {
  const { id, owner, status, erasedOrders, waitingOrders, waitingFor } = result;
  const erased = `Erased the address and notes of ${orders(erasedOrders)} of ${owner}`;
  if (status === 'done') {
    if (erasedOrders > 0) return [`${erased}. Nothing is waiting.`];
    return [`No order of ${owner} has an address or notes. A guest's session id needs --guest.`];
  }
  const unlisted = waitingOrders - waitingFor.length;
  return [
    `${erased} so far.`,
    status === 'waiting' ? `Waiting for ${orders(waitingOrders)}:` : 'The services are at work.',
    ...waitingFor.map(({ orderId, reason }) => `  ${orderId} ${OBSTACLES[reason]}`),
    ...(unlisted > 0 ? [`  and ${unlisted} more.`] : []),
    `The erasure ends by itself. To check, run this again or GET /v1/admin/erasures/${id}`,
  ];
}

function orders(count: number): string {
  return count === 1 ? '1 order' : `${count} orders`;
}
