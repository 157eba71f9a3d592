import { event, MAX_WEBHOOKS, type Input, type SecretName } from '@holdfast/contracts';
import type { Draft, Outcome } from '@holdfast/runtime/rules';
import { endpoints, roster, ROSTER_ID, unknownEndpoint } from './endpoints.ts';

const PREVIOUS_SECRET_LIFE_MS = 24 * 3600e3;

export interface IssuedSecret {
  endpointId: string;
  secret: SecretName;
}

export function register(
  draft: Draft,
  { url, eventTypes, description }: Input<'REGISTER_WEBHOOK'>,
  rootId: string,
): Outcome<IssuedSecret> {
  if ((draft.get(roster, ROSTER_ID) ?? []).length >= MAX_WEBHOOKS) {
    const detail = `A shop may have ${MAX_WEBHOOKS} webhooks. Delete one first.`;
    return { problem: { code: 'TOO_MANY_WEBHOOKS', detail } };
  }
  const issued = { endpointId: draft.newId(), secret: { id: draft.newId(), rootId } };
  const terms = { url, eventTypes: [...new Set(eventTypes)], description };
  draft.record(event('WEBHOOK_REGISTERED', { ...issued, ...terms }));
  return { result: issued };
}

export function change(draft: Draft, { endpointId, changes }: Input<'CHANGE_WEBHOOK'>): Outcome {
  const endpoint = draft.get(endpoints, endpointId);
  if (!endpoint) return { problem: unknownEndpoint(endpointId) };
  const { url = endpoint.url, description = endpoint.description, enabled } = changes;
  const eventTypes = [...new Set(changes.eventTypes ?? endpoint.eventTypes)];
  const isSame =
    url === endpoint.url &&
    description === endpoint.description &&
    eventTypes.join() === endpoint.eventTypes.join();
  if (!isSame) draft.record(event('WEBHOOK_CHANGED', { endpointId, url, eventTypes, description }));

  const wasEnabled = endpoint.disabledReason === null;
  if (enabled === true && !wasEnabled) draft.record(event('WEBHOOK_ENABLED', { endpointId }));
  if (enabled === false && wasEnabled) {
    draft.record(event('WEBHOOK_DISABLED', { endpointId, reason: 'operator' }));
  }
  return { result: null };
}

export function rotateSecret(
  draft: Draft,
  endpointId: string,
  rootId: string,
): Outcome<IssuedSecret> {
  if (!draft.get(endpoints, endpointId)) return { problem: unknownEndpoint(endpointId) };
  const issued = { endpointId, secret: { id: draft.newId(), rootId } };
  const previousUntilMs = draft.nowMs + PREVIOUS_SECRET_LIFE_MS;
  draft.record(event('WEBHOOK_SECRET_ROTATED', { ...issued, previousUntilMs }));
  return { result: issued };
}

export function remove(draft: Draft, { endpointId }: Input<'DELETE_WEBHOOK'>): Outcome {
  if (!draft.get(endpoints, endpointId)) return { problem: unknownEndpoint(endpointId) };
  draft.record(event('WEBHOOK_DELETED', { endpointId }));
  return { result: null };
}
