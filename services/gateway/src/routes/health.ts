import { ProblemError, type ServiceName } from '@holdfast/contracts';
import { reasonOf, unavailable } from '@holdfast/runtime';
import { z } from 'zod';
import type { Services } from '../calls/services.ts';
import { probe } from './route.ts';

export const healthRoutes = [
  probe({
    name: 'getHealth',
    method: 'GET',
    path: '/health',
    summary: 'Say whether this gateway can work, whatever the state of the services',
    response: z.object({ status: z.literal('ok') }),
    statuses: [200],
    handle(services) {
      if (!services.connected) throw new ProblemError(unavailable('RabbitMQ cannot be reached.'));
      return { status: 'ok' } as const;
    },
  }),
  probe({
    name: 'getReadiness',
    method: 'GET',
    path: '/ready',
    summary: 'Say whether every service answers and follows its logs; else 503 with the reason',
    response: z.object({ status: z.literal('ready') }),
    statuses: [200],
    async handle(services) {
      const faults = await Promise.all(services.enabled.map((name) => faultsOf(name, services)));
      const reasons = [...new Set(faults.flat())];
      if (reasons.length > 0) throw new ProblemError(unavailable(reasons.join(' ')));
      return { status: 'ready' } as const;
    },
  }),
];

async function faultsOf(name: ServiceName, services: Services): Promise<string[]> {
  try {
    const { followers } = await services.ask(name, 'GET_STATUS', {});
    return followers.flatMap(({ source, error }) =>
      error === null ? [] : [`The ${name} service has stopped following ${source}: ${error}`],
    );
  } catch (error) {
    return [reasonOf(error)];
  }
}
