import { storable, type WebhookSettings } from '@holdfast/contracts';
import { reasonOf, sleep, type WorkerContext } from '@holdfast/runtime';
import { deliveries, type Delivery } from '../deliveries/deliveries.ts';
import { endAttempt, succeeded, type AttemptReport } from '../deliveries/end-attempt.ts';
import { endpoints, nextAttemptAtMs, roster, ROSTER_ID } from '../endpoints/endpoints.ts';
import type { Endpoint } from '../endpoints/endpoints.ts';
import type { AddressGuard } from './address-guard.io.ts';
import { Courier } from './courier.io.ts';
import type { Secrets } from './secrets.io.ts';

const MAX_ERROR_LENGTH = 500;
/** Timers do not follow the wall clock when it is set, so none is trusted for long. */
const MAX_WAIT_MS = 30_000;
const REST_WHEN_EMPTY_MS = 1000;

export interface Sending {
  settings: WebhookSettings;
  guard: AddressGuard;
  secrets: Secrets;
}

type Sender = WorkerContext & Sending & { courier: Courier };

/** Each endpoint has one attempt in flight at most, and none waits for another's. */
export async function sendDeliveries(context: WorkerContext, sending: Sending): Promise<void> {
  const { reader, signal } = context;
  const courier = new Courier(sending.guard, sending.settings.timeout);
  const sender = { ...context, ...sending, courier };
  const changed = context.watch(endpoints);
  const inFlight = new Set<string>();
  const crashes: unknown[] = [];
  const start = (endpointId: string): void => {
    inFlight.add(endpointId);
    void sendNext(sender, endpointId)
      .catch((error: unknown) => crashes.push(error))
      .finally(() => {
        inFlight.delete(endpointId);
        changed.ring();
      });
  };

  try {
    while (!signal.aborted) {
      if (crashes.length > 0) throw crashes[0];
      const ids = (await reader.get(roster, ROSTER_ID)) ?? [];
      let waitMs = MAX_WAIT_MS;
      for (const endpoint of await reader.getMany(endpoints, ids)) {
        if (!endpoint || inFlight.has(endpoint.endpointId)) continue;
        const dueInMs = nextAttemptAtMs(endpoint) - reader.nowMs();
        if (dueInMs <= 0) start(endpoint.endpointId);
        else waitMs = Math.min(waitMs, dueInMs);
      }
      await changed.wait(waitMs);
    }
  } finally {
    await courier.close();
  }
}

async function sendNext(sender: Sender, endpointId: string): Promise<void> {
  const { reader, settings, signal, logger } = sender;
  const query = { where: { endpoint_id: endpointId }, orderBy: 'turn', limit: 1 };
  const [delivery] = await reader.list(deliveries, query);
  const endpoint = await reader.get(endpoints, endpointId);
  if (!endpoint || nextAttemptAtMs(endpoint) > reader.nowMs()) return;
  // A damaged read model may count a backlog that it has no rows for.
  if (!delivery) return sleep(REST_WHEN_EMPTY_MS, signal);

  const report = await attempt(sender, endpoint, delivery);
  const { responseStatus, error } = report.attempt;
  // Our own stopping is no failure of the endpoint's.
  if (signal.aborted && responseStatus === null) return;
  await sender.execute((draft) => endAttempt(draft, report, settings.retryDelays));
  if (succeeded(report.attempt)) return;
  const facts = { endpointId, deliveryId: delivery.deliveryId, responseStatus, error };
  logger.warn(facts, 'An attempt at a webhook delivery failed');
}

async function attempt(
  { reader, courier, secrets }: Sender,
  endpoint: Endpoint,
  delivery: Delivery,
): Promise<AttemptReport> {
  const { url } = endpoint;
  const startedAtMs = reader.nowMs();
  const report = (responseStatus: number | null, error: string | null): AttemptReport => ({
    deliveryId: delivery.deliveryId,
    url,
    attempt: { startedAtMs, durationMs: reader.nowMs() - startedAtMs, responseStatus, error },
    retryAfterMs: 0,
  });
  try {
    const headers = secrets.sign(endpoint, delivery, startedAtMs);
    const { status, retryAfterMs } = await courier.post(url, headers, delivery.body);
    return { ...report(status, null), retryAfterMs };
  } catch (error) {
    return report(null, storable(reasonOf(error), MAX_ERROR_LENGTH));
  }
}
