import { catalogImport, catalogReadOptions } from '@holdfast/contracts';
import { z } from 'zod';
import { readCatalogUpload } from './catalog-upload.ts';
import { route } from './route.ts';

export const catalogRoutes = [
  route({
    name: 'importCatalog',
    method: 'POST',
    path: '/v1/admin/catalog/imports',
    summary: "Set products' prices and details from the file that is the body, or preview that",
    access: 'operator',
    query: catalogReadOptions.extend({ dryRun: z.enum(['true', 'false']).default('false') }),
    takesFile: true,
    response: catalogImport,
    statuses: [200],
    problems: ['BARCODE_TAKEN'],
    async handle({ query: { dryRun, ...options }, file = [], services }) {
      const { currency } = await services.call('GET_CURRENCY', {});
      const catalog = await readCatalogUpload(file, currency, options);
      return services.call(dryRun === 'true' ? 'PREVIEW_CATALOG' : 'IMPORT_CATALOG', catalog);
    },
  }),
];
