import { setMaxListeners } from 'node:events';
import { sourceOf, type EventType } from '@holdfast/contracts';
import type { Service } from './declaration/service.ts';
import { Feeds } from './following/feeds.ts';
import { Follower } from './following/follower.ts';
import { describeObjections, Witnesses, type Objections } from './following/witnesses.ts';
import { atMost, Latch } from './latch.ts';
import { CommittedReader } from './loop/committed-reader.ts';
import { keepDeadlines } from './loop/deadlines.ts';
import { EntityCache } from './loop/entity-cache.ts';
import { WriteLoop } from './loop/write-loop.ts';
import { Jobs, type JobRecord } from './operations/jobs.ts';
import { OutboxRelay } from './outbox-relay.ts';
import { keyExpiry } from './requests/decide-once.ts';
import { RequestServer } from './requests/request-server.ts';
import { WaitingRoom } from './requests/waiting-room.ts';
import { ServiceClient } from './transport/service-client.ts';
import { keepWorking } from './workers/worker.ts';
import type { Writer } from './writer.ts';

const GRACE_MS = 2000;

type Surroundings = Pick<Writer, 'service' | 'store' | 'transport' | 'logger' | 'traces'>;

/**
 * Serves as the writer until told to stop, and then finishes what it can. If any part fails, all
 * of them end at once and the failure is thrown: nothing in memory outlives the lock.
 */
export async function serveAsWriter(
  given: Surroundings,
  stopping: AbortSignal,
  jobRecord: JobRecord,
  objections: Objections,
): Promise<void> {
  const { store, transport, logger } = given;
  // With a table lost, this term serves only the log, and ends once the read model is rebuilt.
  const { lostTables } = store.opening;
  const { name, tables } = given.service;
  // So does one that another service objects to, until the objection is withdrawn.
  const objection = describeObjections(name, objections);
  if (objection !== null) logger.error({ reason: objection }, 'Halted');
  const isFit = lostTables.length === 0 && objection === null;
  const service: Service = isFit ? given.service : { name, tables };
  const [term, working] = [new AbortController(), new AbortController()];
  const { signal } = term;
  setMaxListeners(0, signal, working.signal);
  const cache = new EntityCache(store);
  const loop = new WriteLoop(service, store, cache, signal);
  const reader = new CommittedReader(store, cache, loop, signal);
  const writer: Writer = { ...given, service, loop, reader, objection, signal };

  const ended = new Latch(stopping);
  const failures: unknown[] = [];
  const endAtOnce = (): void => {
    working.abort();
    term.abort();
    ended.ring();
  };
  const fail = (error: unknown): void => {
    if (!signal.aborted) failures.push(error);
    endAtOnce();
  };
  void store.lost.then(fail);

  const opened = loop.execute((draft) => service.onStart?.(draft));
  const client = new ServiceClient(transport, logger);
  const witnesses = new Witnesses(writer, client, objections, endAtOnce);
  // Nothing is written or published until the other services have had the chance to object.
  const heard = witnesses.hearFirst().catch(fail);
  const sources = followedBy(service);
  const followers = sources.map((source) => new Follower(source, writer, client, witnesses));
  const room = new WaitingRoom(writer, sources);
  const jobs = new Jobs(writer, client, jobRecord, () => {
    if (lostTables.length > 0) working.abort();
    ended.ring();
  });
  if (lostTables.length > 0) {
    logger.warn({ lostTables }, 'Rebuilding the read model');
    jobs.start('rebuild');
  }
  const feeds = new Feeds(writer);
  const server = new RequestServer(writer, { followers, feeds, room, jobs });
  const parts = [
    opened,
    heard.then(() => loop.run()),
    heard.then(() => witnesses.hearTheRest()),
    room.run(),
    feeds.announce(),
    ...(objection === null ? [heard.then(() => new OutboxRelay(writer).run())] : []),
    ...followers.map((follower) => follower.run()),
    ...[keyExpiry, ...(service.deadlines ?? [])].map((each) => keepDeadlines(each, writer)),
  ].map((part) => part.catch(fail));
  // An order and its cancellation may both be waiting, so side effects start after catching up.
  const workers = Promise.all([opened, ...followers.map(({ started }) => started)])
    .then(() =>
      Promise.all((service.workers ?? []).map((each) => keepWorking(each, writer, working.signal))),
    )
    .catch(fail);

  while (!stopping.aborted && !working.signal.aborted) await ended.wait(Infinity);
  working.abort();
  if (!signal.aborted) await server.drain(GRACE_MS);
  if (!signal.aborted) await atMost(GRACE_MS, workers);
  term.abort();
  jobs.abandon();
  client.close();
  await atMost(GRACE_MS, Promise.all(parts));
  await server.drain(GRACE_MS);
  server.close();
  if (failures.length > 0) throw failures[0];
}

function followedBy(service: Service): Service['name'][] {
  const types = Object.keys(service.reactions ?? {}) as EventType[];
  return [...new Set(types.map(sourceOf))];
}
