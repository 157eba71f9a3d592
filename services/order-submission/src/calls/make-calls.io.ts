import { storable } from '@holdfast/contracts';
import { Latch, sleep } from '@holdfast/runtime';
import { personalData } from '@holdfast/runtime/rules';
import { WarehouseError } from '@holdfast/warehouses';
import { submissions, type Submission } from '../submissions/submissions.ts';
import type { WarehouseLink } from '../warehouse-link.io.ts';
import { backoffMs, beginCall, endCancel, endSubmit } from './call-outcomes.ts';
import type { CancelOutcome, Failure, SubmitOutcome } from './call-outcomes.ts';
import { callsToStart, LONG_QUEUE } from './calls-at-once.ts';

/** Orders arrive oldest first, but one that is this slow holds up no other. */
const HEAD_START_MS = 250;
const MAX_REST_MS = 5000;
const MAX_ERROR_LENGTH = 1000;

/** Submits and cancels, for as long as it takes. */
export async function makeCalls(link: WarehouseLink): Promise<void> {
  const { reader, signal, settings, logger } = link;
  const changed = link.watch(submissions);
  const inFlight = new Set<string>();
  const crashes: unknown[] = [];
  let unreachable = 0;
  const query = { where: { queued_at: settings.id }, orderBy: 'sequence' };

  const start = (next: Submission): Promise<void> => {
    inFlight.add(next.submissionId);
    return call(link, next)
      .then((failure) => {
        if (failure && next.failures === 0) {
          const facts = { correlationId: next.orderId, warehouseId: settings.id, ...failure };
          logger.warn(facts, 'A call to a warehouse failed');
        }
        unreachable = failure?.kind === 'notDone' ? unreachable + 1 : 0;
      })
      .catch((error: unknown) => void crashes.push(error))
      .finally(() => {
        inFlight.delete(next.submissionId);
        changed.ring();
      });
  };

  while (!signal.aborted) {
    if (crashes.length > 0) throw crashes[0];
    await link.pace.whenFree();
    const listed = await reader.list(submissions, { ...query, limit: inFlight.size + LONG_QUEUE });
    const waiting = listed.filter(({ submissionId }) => !inFlight.has(submissionId));
    const next = waiting.slice(0, callsToStart(waiting.length, inFlight.size, unreachable > 0));
    if (next.length === 0) {
      await changed.wait(Infinity);
      continue;
    }
    const ended = new Latch(signal);
    void Promise.all(next.map(start)).then(() => ended.ring());
    await ended.wait(HEAD_START_MS);
    if (unreachable > 0) await sleep(Math.min(backoffMs(unreachable - 1), MAX_REST_MS), signal);
  }
}

async function call(link: WarehouseLink, queued: Submission): Promise<Failure | null> {
  const { submissionId, orderId } = queued;
  const submission = await link.execute((draft) => beginCall(draft, submissionId), orderId);
  if (!submission) return null;
  if (submission.status === 'queued') {
    const span = link.startSpan({
      name: 'submit to warehouse',
      causedBy: submission.sequence,
      attributes: { 'holdfast.warehouse_id': link.settings.id, 'holdfast.order_id': orderId },
    });
    const answer = await submit(link, submission).catch(asFailure);
    const failure = answer.outcome === 'failed' ? answer : null;
    span?.end(failure?.kind, { 'holdfast.outcome': answer.outcome });
    await link.execute((draft) => endSubmit(draft, submissionId, answer, link.terms), orderId);
    return failure;
  }
  const answer = await cancel(link, submission).catch(asFailure);
  await link.execute((draft) => endCancel(draft, submissionId, answer), orderId);
  return answer.outcome === 'failed' ? answer : null;
}

async function submit(link: WarehouseLink, submission: Submission): Promise<SubmitOutcome> {
  const { submissionId, orderId, placedAtMs, items } = submission;
  const personal = await link.reader.get(personalData, orderId);
  const shippingAddress = personal?.details.shippingAddress ?? null;
  return link.adapter.submit({ submissionId, orderId, placedAtMs, items, shippingAddress });
}

async function cancel({ adapter }: WarehouseLink, submission: Submission): Promise<CancelOutcome> {
  return { outcome: (await adapter.cancel?.(submission.submissionId)) ?? 'unsupported' };
}

function asFailure(error: unknown): Failure {
  if (!(error instanceof WarehouseError)) throw error;
  return { outcome: 'failed', kind: error.kind, error: storable(error.message, MAX_ERROR_LENGTH) };
}
