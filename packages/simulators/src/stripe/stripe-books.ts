import { failure, StripeFailure } from './stripe-objects.ts';
import type { ConfirmParams, Decline, IntentParams, RefundParams } from './stripe-objects.ts';
import type { StripeEvent, StripeIntent, StripeRefund } from './stripe-objects.ts';
import { TEST_METHODS } from './test-methods.ts';

const KEY_LIFE_MS = 86_400_000;
const NOT_APPROVED = {
  code: 'payment_intent_authentication_failure',
  message: 'The payment was not approved.',
};

type Write = 'createIntent' | 'confirmIntent' | 'cancelIntent' | 'createRefund';
type Made = StripeIntent | StripeRefund;

interface KeptAnswer {
  object: 'answer';
  id: string;
  request: string;
  atMs: number;
  answer: { made: Made } | { statusCode: number; reason: Decline };
}

export type StripeEntry = Made | KeptAnswer;

/** What Stripe knows, with no I/O. An entry is replaced, and never changed. */
export class StripeBooks {
  onEntry: (entry: StripeEntry) => void = () => undefined;
  onEvent: (event: StripeEvent) => void = () => undefined;
  /** Where the pages of 3-D Secure are. */
  pagesUrl = 'http://127.0.0.1';
  private readonly entries: Map<string, StripeEntry>;
  private readonly faults = new Map<Write, 'before' | 'after'>();

  constructor(
    private readonly nowMs: () => number = Date.now,
    entries: readonly StripeEntry[] = [],
    private readonly newId: () => string = () => String(this.entries.size + 1),
  ) {
    this.entries = new Map(entries.map((entry) => [entry.id, entry]));
  }

  intents(): StripeIntent[] {
    return [...this.entries.values()].filter((entry) => entry.object === 'payment_intent');
  }

  refunds(intentId: string): StripeRefund[] {
    const all = [...this.entries.values()].filter((entry) => entry.object === 'refund');
    return all.filter((refund) => refund.payment_intent === intentId);
  }

  intent(id: string): StripeIntent {
    const entry = this.entries.get(id);
    if (entry?.object === 'payment_intent') return entry;
    throw failure(404, 'resource_missing', `There is no payment intent ${id}.`);
  }

  /** The next such write answers 500, before or after it takes effect, and its key replays that. */
  failNext(write: Write, when: 'before' | 'after'): void {
    this.faults.set(write, when);
  }

  createIntent({ amount, currency, metadata }: IntentParams, key?: string): StripeIntent {
    return this.once('createIntent', key, [amount, currency, metadata], () => {
      const id = `pi_${this.newId()}`;
      return this.keep({
        id,
        object: 'payment_intent',
        amount,
        currency,
        status: 'requires_payment_method',
        client_secret: `${id}_secret_${this.newId()}`,
        payment_method: null,
        last_payment_error: null,
        next_action: null,
        metadata,
      });
    });
  }

  confirmIntent(id: string, params: ConfirmParams, key?: string): StripeIntent {
    return this.once('confirmIntent', key, [id, params], () => {
      const { payment_method, return_url } = params;
      const intent = {
        ...this.inState(id, 'requires_payment_method', 'requires_action'),
        payment_method,
      };
      const outcome = TEST_METHODS.get(payment_method)?.outcome;
      if (outcome === undefined) {
        throw failure(400, 'resource_missing', `There is no payment method ${payment_method}.`);
      }
      if (typeof outcome !== 'string') {
        this.decline(intent, outcome);
        throw new StripeFailure(402, outcome);
      }
      if (outcome !== 'requires_action') return this.move(intent, outcome);
      const url = `${this.pagesUrl}/approve/${id}?client_secret=${intent.client_secret}`;
      const next_action = {
        type: 'redirect_to_url',
        redirect_to_url: { url, return_url },
      } as const;
      return this.move(intent, outcome, { next_action });
    });
  }

  cancelIntent(id: string, key?: string): StripeIntent {
    return this.once('cancelIntent', key, [id], () =>
      this.move(this.inState(id, 'requires_payment_method', 'requires_action'), 'canceled'),
    );
  }

  /** The answer of the buyer to 3-D Secure, or of the bank to a payment that is processing. */
  settleIntent(id: string, approved: boolean): StripeIntent {
    const intent = this.inState(id, 'requires_action', 'processing');
    return approved ? this.move(intent, 'succeeded') : this.decline(intent, NOT_APPROVED);
  }

  createRefund(params: RefundParams, key?: string): StripeRefund {
    return this.once('createRefund', key, [params], () => {
      const intent = this.inState(params.payment_intent, 'succeeded');
      const standing = this.refunds(intent.id).filter(({ status }) => status !== 'failed');
      const left = standing.reduce((rest, { amount }) => rest - amount, intent.amount);
      if (params.amount > left) {
        const code = left === 0 ? 'charge_already_refunded' : 'amount_too_large';
        throw failure(400, code, `Only ${left} of the charge is left to refund.`);
      }
      const id = `re_${this.newId()}`;
      this.keep({ ...params, id, object: 'refund', status: 'pending' });
      return this.settleRefund(
        id,
        TEST_METHODS.get(intent.payment_method ?? '')?.refunds ?? 'succeeded',
      );
    });
  }

  /** Even a refund that has succeeded may fail. */
  settleRefund(id: string, status: StripeRefund['status']): StripeRefund {
    const refund = this.entries.get(id);
    if (refund?.object !== 'refund')
      throw failure(404, 'resource_missing', `There is no refund ${id}.`);
    if (status !== 'failed') return this.announce('refund.updated', { ...refund, status });
    const failure_reason = 'expired_or_canceled_card';
    return this.announce('refund.failed', { ...refund, status, failure_reason });
  }

  private inState(id: string, ...allowed: StripeIntent['status'][]): StripeIntent {
    const intent = this.intent(id);
    if (allowed.includes(intent.status)) return intent;
    throw failure(
      400,
      'payment_intent_unexpected_state',
      `The intent's status is ${intent.status}.`,
    );
  }

  private decline(intent: StripeIntent, reason: Decline): StripeIntent {
    return this.move(intent, 'requires_payment_method', { last_payment_error: reason });
  }

  private move(
    intent: StripeIntent,
    status: StripeIntent['status'],
    rest: Partial<StripeIntent> = {},
  ): StripeIntent {
    const change = status === 'requires_payment_method' ? 'payment_failed' : status;
    const moved = { ...intent, status, next_action: null, last_payment_error: null, ...rest };
    return this.announce(`payment_intent.${change}`, moved);
  }

  private announce<Entry extends Made>(type: string, object: Entry): Entry {
    this.keep(object);
    this.onEvent({ type, data: { object } });
    return object;
  }

  private keep<Entry extends StripeEntry>(entry: Entry): Entry {
    this.entries.set(entry.id, entry);
    this.onEntry(entry);
    return entry;
  }

  /** For a day, a key gets the answer that it got first, even if that was an error. */
  private once<Entry extends Made>(
    write: Write,
    key: string | undefined,
    params: unknown[],
    make: () => Entry,
  ): Entry {
    if (key === undefined) return make();
    const [id, request, atMs] = [`key:${key}`, JSON.stringify([write, params]), this.nowMs()];
    let kept = this.entries.get(id);
    if (kept?.object !== 'answer' || atMs - kept.atMs >= KEY_LIFE_MS) {
      kept = this.keep<KeptAnswer>({
        object: 'answer',
        id,
        request,
        atMs,
        answer: this.run(write, make),
      });
    }
    if (kept.request !== request) {
      throw failure(400, 'idempotency_error', 'The key was first used for another request.');
    }
    if ('made' in kept.answer) return kept.answer.made as Entry;
    throw new StripeFailure(kept.answer.statusCode, kept.answer.reason);
  }

  private run(write: Write, make: () => Made): KeptAnswer['answer'] {
    const broken = { statusCode: 500, reason: { code: 'api_error', message: 'Stripe failed.' } };
    const fault = this.faults.get(write);
    this.faults.delete(write);
    if (fault === 'before') return broken;
    try {
      const made = make();
      return fault ? broken : { made };
    } catch (error) {
      if (!(error instanceof StripeFailure)) throw error;
      return fault ? broken : { statusCode: error.statusCode, reason: error.reason };
    }
  }
}
