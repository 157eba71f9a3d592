import type { IncomingHttpHeaders } from 'node:http';
import type { Problem, WarehouseSettings } from '@holdfast/contracts';
import { reasonOf } from '@holdfast/runtime';
import { Webhook, WebhookVerificationError } from 'standardwebhooks';

/** Checks what warehouses send, as Standard Webhooks. */
export class WarehouseSignatures {
  private readonly verifiers: Map<string, Webhook | null>;

  constructor(warehouses: readonly WarehouseSettings[]) {
    this.verifiers = new Map(
      warehouses.map(({ id, webhookSecret }) => [
        id,
        webhookSecret ? verifierOf(webhookSecret) : null,
      ]),
    );
  }

  check(warehouseId: string, body: Buffer, headers: IncomingHttpHeaders): Problem | null {
    const verifier = this.verifiers.get(warehouseId);
    const name = JSON.stringify(warehouseId);
    if (verifier === undefined) {
      return { code: 'NOT_FOUND', detail: `No warehouse has the id ${name}.` };
    }
    if (verifier === null) {
      const detail = `The warehouse ${name} has no webhookSecret in its settings.`;
      return { code: 'UNAUTHENTICATED', detail };
    }
    try {
      verifier.verify(body, headers as Record<string, string>);
    } catch (error) {
      // The library parses a body once it has found it well signed. That is the next step's to judge.
      if (error instanceof SyntaxError) return null;
      if (!(error instanceof WebhookVerificationError)) throw error;
      return { code: 'UNAUTHENTICATED', detail: `The signature is refused: ${reasonOf(error)}.` };
    }
    return null;
  }
}

/** The standard's secrets are base64 after `whsec_`. Any other text is its own key. */
function verifierOf(secret: string): Webhook {
  try {
    return new Webhook(secret);
  } catch {
    return new Webhook(Buffer.from(secret), { format: 'raw' });
  }
}
