import { setImmediate as nextTurn } from 'node:timers/promises';
import { ProblemError } from '@holdfast/contracts';
import { pino } from 'pino';
import { OUTDATED } from '../declaration/service.ts';
import { runService } from '../run-service.ts';
import { MemoryDatabase } from '../store/memory-database.ts';
import { MemoryStore } from '../store/memory-store.ts';
import { memoryTransport } from '../transport/memory-transport.ts';
import { ServiceClient, unavailable } from '../transport/service-client.ts';

const KEY = { key: 'k', fingerprint: 'f' };
let stop: () => Promise<void>;
afterEach(() => stop());

/** A service with one command. `prepare` is told how often it has run. */
async function serving(prepare: (count: number) => Promise<unknown>) {
  const [transport, logger] = [memoryTransport(), pino({ level: 'silent' })];
  const line = { lost: new Promise(() => {}), run: async (_, work) => work(), close() {} };
  let count = 0;
  const RESTORE_CART = {
    prepare: () => prepare(++count),
    decide: () => ({ result: 'unprepared' }),
    present: async (_reader, _input, result) => result,
  };
  const running = runService({
    service: { name: 'commerce', tables: [], commands: { RESTORE_CART } },
    openStore: async () => new MemoryStore(new MemoryDatabase(), line),
    transport,
    logger,
  });
  const client = new ServiceClient(transport, logger);
  stop = () => running.stop().then(() => client.close());
  const options = { timeoutMs: 5000 };
  while (!(await client.ask('commerce', 'GET_STATUS', {}, options).catch(() => false))) {
    await nextTurn();
  }
  const send = (idempotency?: typeof KEY) =>
    client.call('RESTORE_CART', { owner: 'ann' }, { ...options, idempotency });
  return { send, count: () => count };
}

test('a repeat is not prepared again, even while the first is being prepared', async () => {
  const { send, count } = await serving(async (result) => {
    await nextTurn();
    return () => ({ result });
  });
  expect(await Promise.all([send(KEY), send(KEY)])).toEqual([1, 1]);
  expect(await send(KEY)).toBe(1);
  expect(count()).toBe(1);
});

test('an outdated rule is prepared again', async () => {
  const { send } = await serving(async (result) => () => (result < 3 ? OUTDATED : { result }));
  expect(await send(KEY)).toBe(3);
});

test('a rule that is always outdated ends in a 503', async () => {
  const { send, count } = await serving(async () => () => OUTDATED);
  await expect(send()).rejects.toMatchObject({ problem: { code: 'UNAVAILABLE' } });
  expect(count()).toBe(3);
});

test('a failed preparation leaves its key unused, and holds up no other', async () => {
  const { send } = await serving(async (result) => {
    if (result === 1) throw new ProblemError(unavailable('Not now.'));
    return () => ({ result });
  });
  const [first, second] = await Promise.allSettled([send(KEY), send(KEY)]);
  expect(first).toMatchObject({ reason: { message: 'Not now.' } });
  expect(second).toEqual({ status: 'fulfilled', value: 2 });
});
