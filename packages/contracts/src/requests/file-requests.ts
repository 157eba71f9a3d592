import { z } from 'zod';
import { importOptions, productCount, stockImport, UPLOAD_PART_BYTES } from '../api/import.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { identifier, units } from '../values.ts';

const ofImport = z.object({ importId: z.uuid() });
const nothing = z.object({});

export const FILE_COMMANDS = {
  /** An operator's word on an order's parts at `file` warehouses. A null warehouse means all. */
  MARK_ORDER: {
    service: 'order-submission',
    input: z.object({
      orderId: identifier,
      warehouseId: identifier.nullable(),
      status: z.enum(['shipped', 'cancelled']),
    }),
    output: z.object({ submissionIds: z.array(z.string()) }),
  },
} as const;

/** An upload stays out of the log and the write loop. Only its import, a worker, logs anything. */
export const FILE_QUERIES = {
  /** Parts come in order, one at a time. The first opens the upload. */
  UPLOAD_PART: {
    service: 'warehouse-sync',
    input: ofImport.extend({ offset: units, base64: z.string().max(2 * UPLOAD_PART_BYTES) }),
    output: nothing,
  },
  DROP_UPLOAD: { service: 'warehouse-sync', input: ofImport, output: nothing },
  /** Waits a moment for the result, as GET_IMPORT does. */
  IMPORT_UPLOAD: {
    service: 'warehouse-sync',
    input: ofImport.extend({ byteCount: units, options: importOptions }),
    output: stockImport,
  },
  GET_IMPORT: { service: 'warehouse-sync', input: ofImport, output: stockImport },
  LIST_COUNTS: {
    service: 'warehouse-sync',
    input: pageRequest.extend({ warehouseId: identifier.optional() }),
    output: pageOf(productCount),
  },
} as const;
