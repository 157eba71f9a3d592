import { describeIssues } from '@holdfast/contracts';
import type { z } from 'zod';
import { reasonOf } from '../logger.ts';

export type Parsed<Message> = { message: Message } | { reason: string };

export function parseMessage<Message>(schema: z.ZodType<Message>, body: string): Parsed<Message> {
  if (body === '') return { reason: 'The message is empty.' };
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch (error) {
    return { reason: `The message is not JSON: ${reasonOf(error)}` };
  }
  const result = schema.safeParse(json);
  if (result.success) return { message: result.data };
  return { reason: `The message has the wrong shape: ${describeIssues(result.error)}` };
}
