import { ProblemError } from '@holdfast/contracts';
import { unavailable } from '@holdfast/runtime';
import { z } from 'zod';
import { faultsOf, readShopStatus } from '../operations/shop-status.ts';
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
      const status = await readShopStatus(services);
      const reasons = [...new Set(status.services.flatMap(faultsOf))];
      if (reasons.length > 0) throw new ProblemError(unavailable(reasons.join(' ')));
      return { status: 'ready' } as const;
    },
  }),
];
