import { settingsSchema, type NewEvent, type WrittenSettings } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { deliveries } from './deliveries/deliveries.ts';
import { endAttempt } from './deliveries/end-attempt.ts';
import { endpoints } from './endpoints/endpoints.ts';
import { createService } from './service.ts';

export const URL = 'https://receiver.example/events';
export const START = 1_000_000;

export function placed(orderId: string, overrides = {}) {
  return { type: 'ORDER_PLACED', payload: { orderId }, id: orderId, ...overrides } as NewEvent;
}

export function typesOf(events: NewEvent[]) {
  return events.map(({ type }) => type);
}

/** The rules alone: no worker runs, and the test says how each attempt went. */
export class WebhookBench extends RuleBench {
  readonly retryDelays: number[];

  constructor(written: WrittenSettings['webhooks'] = {}) {
    const settings = settingsSchema.parse({ webhooks: { rootSecret: 'r'.repeat(32), ...written } });
    super(createService(settings), START);
    this.retryDelays = settings.webhooks.retryDelays;
  }

  register(eventTypes = ['ORDER_PLACED']) {
    this.command('REGISTER_WEBHOOK', { url: URL, eventTypes, description: '' });
    return this.all(endpoints).at(-1)!.endpointId;
  }

  endpoint(endpointId: string) {
    return this.get(endpoints, endpointId)!;
  }

  queue(endpointId: string) {
    return this.all(deliveries)
      .filter((delivery) => delivery.endpointId === endpointId && delivery.status === 'pending')
      .sort((one, other) => one.turn - other.turn);
  }

  queuedIds(endpointId: string) {
    return this.queue(endpointId).map(({ eventId }) => eventId);
  }

  answer(deliveryId: string, responseStatus: number | null, retryAfterMs = 0) {
    const error = responseStatus === null ? 'No answer' : null;
    const attempt = { startedAtMs: this.nowMs, durationMs: 1, responseStatus, error };
    const report = { deliveryId, url: URL, attempt, retryAfterMs };
    return typesOf(this.commit((draft) => endAttempt(draft, report, this.retryDelays)));
  }
}
