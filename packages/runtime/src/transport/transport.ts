import { createHash } from 'node:crypto';
import type { EventEnvelope, Feed, ServiceName } from '@holdfast/contracts';

export interface Listener {
  onMessage: (body: string) => void;
  /** Called each time that listening begins. Messages sent before it may be lost. */
  onListening?: () => void;
  onInterrupted?: () => void;
}

/** Carries messages between processes. It may lose any of them: the logs make up for that. */
export interface Transport {
  /** Whether a message sent now could be delivered. */
  readonly connected: boolean;
  /** Delivers a copy to each listener at the address. With none, it calls `onUndelivered`. */
  send(address: string, body: string, onUndelivered?: () => void): void;
  /** Listens, across reconnections, until the returned function is called. */
  listen(address: string, listener: Listener): () => void;
  /** Publishes to outside subscribers, and resolves once the broker has answered for all. */
  publish(events: readonly EventEnvelope[]): Promise<void>;
  /** Sends to one subscriber's queue alone. Throws QueueRefused if there is no such queue. */
  replay(events: readonly EventEnvelope[], queue: string): Promise<void>;
  close(): Promise<void>;
}

export class QueueRefused extends Error {}

export function requestAddress(service: ServiceName): string {
  return `requests.${service}`;
}

/** Named after what it carries, so that a follower never takes the frames of a narrower feed. */
export function frameAddress(source: ServiceName, { types, unhurried }: Feed): string {
  const content = JSON.stringify([types.toSorted(), unhurried]);
  return `frames.${source}.${createHash('sha256').update(content).digest('hex').slice(0, 16)}`;
}
