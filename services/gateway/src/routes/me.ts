import { z } from 'zod';
import { route } from './route.ts';

export const meRoutes = [
  route({
    name: 'getMe',
    method: 'GET',
    path: '/v1/me',
    summary: 'Say who the credentials belong to',
    access: 'anyone',
    response: z.object({
      type: z.enum(['guest', 'customer', 'operator']),
      id: z.string().nullable(),
      roles: z.array(z.string()),
      membershipLevel: z.string().nullable(),
    }),
    statuses: [200],
    handle({ caller: { type, id, roles, membershipLevel } }) {
      return { type, id, roles, membershipLevel };
    },
  }),
];
