import { createHmac } from 'node:crypto';
import type { SecretName } from '@holdfast/contracts';
import type { Delivery } from '../deliveries/deliveries.ts';
import type { Endpoint } from '../endpoints/endpoints.ts';

/** Derives each endpoint's secret when it is needed, so that none is stored. */
export class Secrets {
  /** Tells this root secret from another, under which every signature would silently be wrong. */
  readonly rootId: string;

  constructor(private readonly rootSecret: string) {
    this.rootId = this.derive('root id').toString('hex').slice(0, 16);
  }

  reveal(name: SecretName): string {
    return `whsec_${this.keyOf(name).toString('base64')}`;
  }

  /** The headers of Standard Webhooks. */
  sign(
    { secret, previous }: Pick<Endpoint, 'secret' | 'previous'>,
    { eventId, body }: Pick<Delivery, 'eventId' | 'body'>,
    nowMs: number,
  ): Record<string, string> {
    const timestamp = String(Math.floor(nowMs / 1000));
    const overlaps = previous && nowMs < previous.untilMs && previous.secret.rootId === this.rootId;
    const signatures = (overlaps ? [secret, previous.secret] : [secret]).map((name) => {
      const hmac = createHmac('sha256', this.keyOf(name));
      return `v1,${hmac.update(`${eventId}.${timestamp}.${body}`).digest('base64')}`;
    });
    return {
      'webhook-id': eventId,
      'webhook-timestamp': timestamp,
      'webhook-signature': signatures.join(' '),
    };
  }

  private keyOf({ id, rootId }: SecretName): Buffer {
    if (rootId === this.rootId) return this.derive(`secret ${id}`);
    throw new Error(
      "The root secret has changed since this endpoint's secret was made. " +
        "Restore webhooks.rootSecret, or rotate the endpoint's secret.",
    );
  }

  private derive(label: string): Buffer {
    return createHmac('sha256', this.rootSecret).update(label).digest();
  }
}
