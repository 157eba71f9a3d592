import { StripeBooks, stripeInMemory } from '@holdfast/simulators';
import type { Caller } from './caller.ts';
import type { World } from './world.ts';

const TIMEOUT_MS = 1000;
const MAX_DELAY_MS = 4000;
const WRITES = ['createIntent', 'confirmIntent', 'cancelIntent', 'createRefund'] as const;

/** The payment provider's books, behind an API and webhooks that fail in every way that they can. */
export class Provider {
  readonly books: StripeBooks;
  readonly calls: ReturnType<typeof stripeInMemory>;

  constructor(
    private readonly world: World,
    private readonly gateway: Caller,
    private readonly failureRate: number,
  ) {
    this.books = new StripeBooks(() => world.time.nowMs);
    this.calls = stripeInMemory(this.books, (serve) => this.carry(serve));
    this.books.onEvent = ({ type, data: { object } }) => {
      world.note(type, object.id);
      this.announce(object.metadata.holdfastPaymentId);
      if (/processing|requires_action/.test(object.status)) this.answerLater(object.id);
    };
  }

  /** As the bank, or as a buyer who may walk away from 3-D Secure. */
  private answerLater(intentId: string): void {
    const { dice, time } = this.world;
    const { status } = this.books.intent(intentId);
    if (status === 'requires_action' && dice.chance(0.2)) return;
    time.after(dice.between(1, dice.pick([300, MAX_DELAY_MS])), time.outside, () => {
      if (this.books.intent(intentId).status !== status) return;
      this.books.settleIntent(intentId, dice.chance(0.75));
    });
  }

  private announce(paymentId: string): void {
    const { dice, time } = this.world;
    const strikes = (fault: string) => this.world.strikes(fault, 2 * this.failureRate, paymentId);
    const sendWithin = (delayMs: number) =>
      time.after(dice.between(1, delayMs), time.outside, () => {
        void this.gateway.keyless('RECHECK_PAYMENT', { paymentId });
      });
    if (strikes('webhook lost')) return;
    sendWithin(strikes('webhook late') ? MAX_DELAY_MS : 20);
    if (strikes('webhook repeated')) sendWithin(MAX_DELAY_MS);
  }

  /** A request that is on its way arrives even if its sender has died. */
  private carry<Answer>(serve: () => Answer): Promise<Answer> {
    const { world } = this;
    const { time, dice } = world;
    const caller = time.current;
    const strikes = (fault: string) => world.strikes(fault, this.failureRate);
    return new Promise((resolve, reject) => {
      const timeOut = () => time.after(TIMEOUT_MS, caller, () => reject(new Error('Timed out.')));
      const run = (): (() => void) => {
        try {
          const answer = serve();
          return () => resolve(answer);
        } catch (error) {
          return () => reject(error);
        }
      };
      time.after(dice.between(1, 20), time.outside, () => {
        if (strikes('provider unreachable')) return timeOut();
        if (strikes('provider error')) {
          const write = dice.pick(WRITES);
          // A refund whose key has kept a 500 waits a day, which is longer than any run.
          const mayBeUndone = write !== 'createRefund' && dice.chance(0.5);
          this.books.failNext(write, mayBeUndone ? 'before' : 'after');
        }
        const answer = run();
        if (strikes('provider answer lost')) return timeOut();
        return time.after(
          dice.between(1, strikes('provider slow') ? TIMEOUT_MS : 20),
          caller,
          answer,
        );
      });
    });
  }
}
