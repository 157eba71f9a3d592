import { ProblemError, toIsoTime, type Job, type JobKind } from '@holdfast/contracts';
import { v4 as uuid } from 'uuid';
import type { AuditContext } from '../declaration/audit.ts';
import { reasonOf } from '../logger.ts';
import type { SpareTables } from '../store/store.ts';
import type { ServiceClient } from '../transport/service-client.ts';
import type { Writer } from '../writer.ts';
import { describeDifference } from './describe-difference.ts';
import { Refold } from './refold.ts';

const MAX_DIFFERENCES = 100;
/** What is left when the writer pauses for the switch, and so bounds the pause. */
const LAST_STRETCH_EVENTS = 1000;
const AUDIT_TIMEOUT_MS = 30_000;

/** Outlives a writer's term, so that an operator can learn how a job ended. */
export interface JobRecord {
  last: Job | null;
}

/** Runs rebuilds and verifications beside the live tables, one at a time. */
export class Jobs {
  constructor(
    private readonly writer: Writer,
    private readonly client: ServiceClient,
    private readonly record: JobRecord,
    private readonly onRebuilt: () => void,
  ) {}

  get last(): Job | null {
    return this.record.last;
  }

  /** Asking for the job that is running joins it. */
  start(kind: JobKind): Job {
    const { service, loop } = this.writer;
    const { last } = this.record;
    if (last?.state === 'running') {
      if (last.kind === kind) return last;
      const detail = `The ${service.name} service is busy with a ${last.kind}. Wait for its end.`;
      throw new ProblemError({ code: 'JOB_RUNNING', detail });
    }
    const job: Job = {
      id: uuid(),
      kind,
      state: 'running',
      startedAt: toIsoTime(Date.now()),
      endedAt: null,
      position: 0,
      head: loop.head.position,
      differenceCount: 0,
      differences: [],
      error: null,
    };
    this.record.last = job;
    void this.run(job);
    return job;
  }

  /** The next term must not take a job of this one for running. */
  abandon(): void {
    if (this.last) end(this.last, 'The service stopped, or lost its database. Run it again.');
  }

  private async run(job: Job): Promise<void> {
    const { store, loop, logger } = this.writer;
    try {
      const spare = await store.openSpareTables();
      try {
        const refold = new Refold(this.writer, spare, (position) => {
          Object.assign(job, { position, head: loop.head.position });
        });
        do await refold.through(loop.head.position);
        while (loop.head.position - refold.position > LAST_STRETCH_EVENTS);
        if (job.kind === 'rebuild') await this.switchOver(refold, spare);
        else await this.compare(job, refold, spare);
      } finally {
        await spare.close();
      }
      if (job.kind === 'verify') await this.audit(job);
      job.head = job.position;
      end(job, null);
      if (job.kind === 'rebuild') this.onRebuilt();
    } catch (error) {
      end(job, reasonOf(error));
    }
    const { kind, position, differenceCount, error } = job;
    logger.info({ kind, position, differenceCount, error }, 'A job has ended');
  }

  private switchOver(refold: Refold, spare: SpareTables): Promise<void> {
    const { loop } = this.writer;
    return loop.replaceTables(async () => {
      await refold.through(loop.head.position);
      await spare.makeLive();
    });
  }

  private async compare(job: Job, refold: Refold, spare: SpareTables): Promise<void> {
    await refold.through(await spare.freezeLive());
    for (const table of this.writer.service.tables) {
      const { count, rows } = await spare.compare(table, MAX_DIFFERENCES);
      job.differenceCount += count;
      job.differences.push(...rows.map((row) => describeDifference(table.name, row)));
      job.differences.splice(MAX_DIFFERENCES);
    }
  }

  /** A row too broken to audit must not hide the differences that name it. */
  private async audit(job: Job): Promise<void> {
    const { service, reader, loop, signal } = this.writer;
    const ask: AuditContext['ask'] = (type, input) => {
      const after = { [service.name]: loop.head.position };
      return this.client.call(type, input, { timeoutMs: AUDIT_TIMEOUT_MS, after });
    };
    const isSound = job.differenceCount === 0;
    try {
      for (const audit of service.audits ?? []) {
        for await (const difference of audit({ reader, ask, signal })) {
          if (job.differenceCount++ < MAX_DIFFERENCES) job.differences.push(difference);
        }
      }
    } catch (error) {
      if (isSound) throw error;
    }
  }
}

function end(job: Job, error: string | null): void {
  if (job.state !== 'running') return;
  const state = error === null ? 'done' : 'failed';
  Object.assign(job, { state, error, endedAt: toIsoTime(Date.now()) });
}
