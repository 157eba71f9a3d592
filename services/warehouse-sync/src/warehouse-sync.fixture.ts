import { settingsSchema, type SnapshotTime } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { createService } from './service.ts';

export const START = 1_000_000;

export const TIME: SnapshotTime = {
  earliestMs: START,
  latestMs: START,
  receivedAtMs: START,
  warehouse: null,
  clockWentBackAtMs: 0,
};

export function syncBench(): RuleBench {
  const warehouses = ['main', 'north'].map((id) => ({
    id,
    adapter: 'http',
    baseUrl: 'http://127.0.0.1',
  }));
  return new RuleBench(createService(settingsSchema.parse({ warehouses })), START);
}
