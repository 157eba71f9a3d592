import { z } from 'zod';
import { catalogFile, catalogImport } from '../api/product.ts';

export const CATALOG_COMMANDS = {
  IMPORT_CATALOG: { service: 'commerce', input: catalogFile, output: catalogImport },
} as const;

export const CATALOG_QUERIES = {
  PREVIEW_CATALOG: { service: 'commerce', input: catalogFile, output: catalogImport },
  GET_CURRENCY: {
    service: 'commerce',
    input: z.object({}),
    output: z.object({ currency: z.string() }),
  },
} as const;
