import type { ServiceHealth, ServiceName, ShopStatus } from '@holdfast/contracts';
import { reasonOf } from '@holdfast/runtime';
import type { Services } from '../calls/services.ts';

const PATIENCE_MS = 2000;

/** Asks every service how it stands. One that does not answer is part of the answer. */
export async function readShopStatus(services: Services): Promise<ShopStatus> {
  const answers = await Promise.all(services.enabled.map((name) => healthOf(services, name)));
  const heads = new Map(answers.map(({ name, position }) => [name, position]));
  for (const follower of answers.flatMap(({ followers }) => followers)) {
    const head = heads.get(follower.source) ?? null;
    follower.lag = head === null ? null : Math.max(0, head - follower.position);
  }
  return { ready: answers.flatMap(faultsOf).length === 0, services: answers };
}

export function faultsOf({ name, error, followers }: ServiceHealth): string[] {
  if (error !== null) return [error];
  return followers.flatMap(({ source, error: reason }) =>
    reason === null ? [] : [`The ${name} service has stopped following ${source}: ${reason}`],
  );
}

async function healthOf(services: Services, name: ServiceName): Promise<ServiceHealth> {
  const seen = services.seen[name] ?? 0;
  try {
    const { followers, ...status } = await services.ask(name, 'GET_STATUS', {}, PATIENCE_MS);
    // The gateway's requests would wait in vain for a position that is gone.
    if (status.position < seen) {
      status.error ??=
        `The ${name} log ends at ${status.position}, but this gateway has seen position ${seen}. ` +
        'Restart the gateways after a restore.';
    }
    return { name, ...status, followers: followers.map((each) => ({ ...each, lag: null })) };
  } catch (error) {
    const unknown = { position: null, outboxDepth: null, parkedCount: null, job: null };
    return { name, error: reasonOf(error), ...unknown, followers: [] };
  }
}
