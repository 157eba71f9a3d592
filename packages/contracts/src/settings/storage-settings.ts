import { z } from 'zod';

export const storageSettings = z.strictObject({}).prefault({});
