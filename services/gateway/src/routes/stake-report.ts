import { competitorCount, pageOf, productStakes } from '@holdfast/contracts';
import { inDigits, pageQuery } from './parameters.ts';
import { route } from './route.ts';

export const stakeReportRoutes = [
  route({
    name: 'getStakeReport',
    method: 'GET',
    path: '/v1/admin/stake-report',
    summary: "List each product's stake beside those that its history and competitors suggest",
    access: 'operator',
    query: pageQuery.extend({ competitors: inDigits(competitorCount).optional() }),
    response: pageOf(productStakes),
    statuses: [200],
    handle: ({ query, services }) => services.call('GET_STAKE_REPORT', query),
  }),
];
