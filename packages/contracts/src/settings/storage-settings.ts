import { z } from 'zod';
import { httpUrl } from './warehouse-settings.ts';

const s3 = z.strictObject({
  /** The bucket's own URL, with its name in the host or in the path. */
  bucketUrl: httpUrl.refine(
    (url) => !/[?#@]/.test(url),
    'Expected only a scheme, host, port and path',
  ),
  region: z.string().min(1).max(100).default('us-east-1'),
  accessKeyId: z.string().min(1).max(500),
  secretAccessKey: z.string().min(1).max(500),
});
export type S3Settings = z.output<typeof s3>;

/** Where images and files are kept. With neither, it is `media` in the data folder. */
export const storageSettings = z
  .strictObject({ folder: z.string().min(1).max(4096).optional(), s3: s3.optional() })
  .refine(
    ({ folder, s3 }) => folder === undefined || s3 === undefined,
    'Expected folder or s3, not both',
  )
  .prefault({});
