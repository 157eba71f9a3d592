import { setTimeout as sleep } from 'node:timers/promises';
import { job as jobSchema, type Job, type JobKind, type ServiceName } from '@holdfast/contracts';
import { Progress } from '../progress.ts';
import { askGateway, findGateway, GatewayError, type GatewayAddress } from '../gateway-client.ts';
import { printLines } from '../terminal.ts';
import { readStatus } from './shop-status.ts';

const POLL_MS = 100;
/** A service that has just lost a table is away for a moment. */
const PATIENCE_MS = 15_000;
const MAX_STARTS = 3;

/** The services do the work, so an interrupted command harms nothing, and a second one joins in. */
export async function runJobs(
  kind: JobKind,
  only: ServiceName | undefined,
  { json }: { json?: boolean },
): Promise<void> {
  const gateway = findGateway();
  const names = only ? [only] : (await readStatus(gateway)).services.map(({ name }) => name);
  const services = await runTogether(gateway, kind, names);
  if (!json) printLines(services.flatMap((job) => describe(job.service, job)));
  const failed = services.find(({ state }) => state === 'failed');
  const differenceCount = services.reduce((sum, job) => sum + job.differenceCount, 0);
  const ok = !failed && differenceCount === 0;
  if (json) printLines([JSON.stringify({ ok, differenceCount, services })]);
  if (failed) throw new Error(`The ${kind} of ${failed.service} failed.`);
  if (!ok)
    throw new Error(`Differences: ${differenceCount}. "holdfast rebuild" mends a read model.`);
}

/** Each service has a database of its own, so none waits for another. */
async function runTogether(
  gateway: GatewayAddress,
  kind: JobKind,
  names: ServiceName[],
): Promise<(Job & { service: ServiceName })[]> {
  const progress = new Progress(process.stderr);
  const latest = new Map<ServiceName, Job>();
  const total = (field: 'position' | 'head'): number =>
    [...latest.values()].reduce((sum, job) => sum + job[field], 0);
  const runs = names.map(async (service) => {
    const job = await runJob(gateway, kind, service, (running) => {
      latest.set(service, running);
      progress.show(`${total('position')} of ${total('head')} events`);
    });
    latest.set(service, job);
    return { service, ...job };
  });
  await Promise.allSettled(runs);
  progress.clear();
  return Promise.all(runs);
}

async function runJob(
  gateway: GatewayAddress,
  kind: JobKind,
  service: ServiceName,
  onProgress: (job: Job) => void,
): Promise<Job> {
  const path = `/v1/admin/services/${service}/${kind}`;
  for (let starts = 1; ; starts++) {
    const started = await patiently(() =>
      askGateway(gateway, path, { method: 'POST', answer: jobSchema }),
    );
    let job: Job | null = started;
    while (job?.id === started.id && job.state === 'running') {
      onProgress(job);
      await sleep(POLL_MS);
      job = await patiently(() => lastJob(gateway, service));
    }
    if (job?.id === started.id) return job;
    if (starts === MAX_STARTS) throw new Error(`The ${service} service keeps restarting.`);
  }
}

/** A rebuild has ended only once its service serves again. */
async function lastJob(gateway: GatewayAddress, service: ServiceName): Promise<Job | null> {
  const { services } = await readStatus(gateway);
  const { job = null, error = null } = services.find(({ name }) => name === service) ?? {};
  if (error !== null && (!job || job.state === 'done'))
    throw new GatewayError(error, 'UNAVAILABLE');
  return job;
}

async function patiently<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
  const untilMs = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await ask();
    } catch (error) {
      const mayPass = error instanceof GatewayError && error.code === 'UNAVAILABLE';
      if (!mayPass || Date.now() > untilMs) throw error;
      await sleep(POLL_MS);
    }
  }
}

function describe(service: ServiceName, job: Job): string[] {
  const { kind, position, differences, differenceCount, error } = job;
  const unlisted = differenceCount - differences.length;
  const verdict = differenceCount === 0 ? 'no difference' : `differences: ${differenceCount}`;
  const outcome = kind === 'rebuild' ? 'rebuilt' : verdict;
  return [
    `${service}: ${error ?? `${position} events folded, ${outcome}`}`,
    ...differences.map((difference) => `  ${difference}`),
    ...(unlisted > 0 ? [`  and ${unlisted} more`] : []),
  ];
}
