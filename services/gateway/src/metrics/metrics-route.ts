import { Registry } from 'prom-client';
import { z } from 'zod';
import { route } from '../routes/route.ts';
import { gatherShopMetrics } from './shop-metrics.ts';

export const metricsRoute = route({
  name: 'getMetrics',
  method: 'GET',
  path: '/metrics',
  summary: "Give this gateway's figures and those of every service, for Prometheus",
  access: 'operator',
  monitors: true,
  response: z.string(),
  mediaType: Registry.PROMETHEUS_CONTENT_TYPE,
  statuses: [200],
  handle: async ({ services, metrics }) =>
    Registry.merge([metrics.registry, await gatherShopMetrics(services)]).metrics(),
});
