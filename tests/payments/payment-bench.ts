import { event, settingsSchema } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { StripeBooks, stripeInMemory } from '@holdfast/simulators';
import { callStripe } from '../../services/payments/src/calls/call-stripe.io.ts';
import { recordReport } from '../../services/payments/src/calls/record-report.ts';
import { payments } from '../../services/payments/src/payments/payments.ts';
import { createService } from '../../services/payments/src/service.ts';

export const NAME = { paymentId: 'p-1', orderId: 'o-1', owner: 'ann' };
export const DAY_MS = 86_400_000;

/** One payment of 10.00, on the service's rules and Stripe's books. The test takes the turns. */
export class PaymentBench extends RuleBench {
  readonly books = new StripeBooks(() => this.nowMs);
  provider = stripeInMemory(this.books);

  constructor(terms = {}) {
    super(createService(settingsSchema.parse({}), stripeInMemory(new StripeBooks())), 1000);
    const usual = { amount: 1000, currency: 'USD', description: 'Order 1', expiresAtMs: 1_800_000 };
    this.hear(event('PAYMENT_REQUESTED', { ...NAME, ...usual, ...terms }));
  }

  get payment() {
    return this.get(payments, NAME.paymentId)!;
  }

  get intent() {
    return this.books.intent(this.payment.intentId!);
  }

  get refundsMade() {
    return this.books.refunds(this.intent.id).map(({ amount, status }) => [amount, status]);
  }

  /** What other services hear of. */
  get told() {
    return this.log.map(({ type }) => type).filter((type) => /_(SUCCEEDED|FAILED)$/.test(type));
  }

  attempt(paymentMethodId = 'pm_card_visa', owner = 'ann') {
    const input = { orderId: 'o-1', owner, paymentMethodId, returnUrl: 'http://127.0.0.1/back' };
    return this.command('PAY_ORDER', input).decision;
  }

  async pay(paymentMethodId?: string) {
    this.attempt(paymentMethodId);
    await this.work();
    return this;
  }

  withdraw() {
    this.hear(event('PAYMENT_WITHDRAWN', NAME));
  }

  refund(refundId: string, amount: number) {
    this.hear(event('REFUND_REQUESTED', { ...NAME, refundId, amount, reason: 'cancellation' }));
  }

  /** Makes the calls, and resolves to what records them. Left uncalled, that is a crash. */
  async call() {
    const seen = this.payment;
    const report = await callStripe(this.provider, seen);
    return () => this.commit((draft) => recordReport(draft, seen, report));
  }

  /** Takes each turn that falls due within this time. */
  async work(durationMs = 0) {
    const untilMs = this.nowMs + durationMs;
    while ((this.payment.calls.nextAtMs ?? Infinity) <= untilMs) {
      this.nowMs = Math.max(this.nowMs, this.payment.calls.nextAtMs!);
      (await this.call())();
    }
    this.nowMs = untilMs;
  }
}
