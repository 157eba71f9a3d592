import type { LoggedEvent, Payload, Quote } from '@holdfast/contracts';
import type { StripeBooks } from '@holdfast/simulators';
import type { World } from './world.ts';

type Ledger = 'points' | 'credit';

export interface Sale {
  quote: Quote;
  hasStock: boolean;
  /** The provider's id for its one successful payment. */
  chargeId: string | null;
  /** By the provider's id for each. */
  refunds: Map<string, number>;
  refundsAsked: number;
  /** What went back to each ledger of what it paid. */
  returned: Record<Ledger, number>;
  creditForShortages: number;
}

/** Follows the money of each order: cards in the provider's books, and ledgers in the log. */
export class Takings {
  readonly sales = new Map<string, Sale>();
  readonly balances: Record<Ledger, Map<string, number>> = { points: new Map(), credit: new Map() };
  private readonly orderOfPayment = new Map<string, string>();
  private books: StripeBooks | null = null;

  constructor(private readonly world: World) {}

  watch(books: StripeBooks): void {
    this.books = books;
    books.onEntry = (entry) => {
      if (entry.object === 'answer' || entry.status !== 'succeeded') return;
      const intentId = entry.object === 'refund' ? entry.payment_intent : entry.id;
      const orderId = this.orderOfPayment.get(books.intent(intentId).metadata.holdfastPaymentId);
      if (entry.object === 'refund') this.sales.get(orderId).refunds.set(entry.id, entry.amount);
      else this.charge(orderId, intentId, entry.amount);
    };
  }

  /** Those that may yet take money with no further call. */
  openIntents(): string[] {
    const open = this.books.intents().filter(({ status }) => /processing|action/.test(status));
    return open.map(({ id }) => id);
  }

  /** A shop that takes no payments sends every order. */
  onBooked(orderId: string): void {
    const { quote, chargeId } = this.sales.get(orderId);
    if (!this.books || quote.amountDue === 0 || chargeId !== null) return;
    this.world.broken('paidFirst', `Order ${orderId} is booked, and owes ${quote.amountDue}`);
  }

  onEvent({ type, payload }: LoggedEvent): void {
    if (type === 'ORDER_PRICED') this.open(payload);
    if (type === 'ORDER_COMMITTED') this.sales.get(payload.orderId).hasStock = true;
    if (type === 'PAYMENT_REQUESTED') this.orderOfPayment.set(payload.paymentId, payload.orderId);
    if (type === 'REFUND_REQUESTED') this.askRefund(payload);
    if (type === 'LOYALTY_POINTS_CHANGED') this.enter('points', payload);
    if (type === 'STORE_CREDIT_CHANGED') this.enter('credit', payload);
  }

  private open({ orderId, owner, quote }: Payload<'ORDER_PRICED'>): void {
    this.sales.set(orderId, {
      ...{ quote, hasStock: false, chargeId: null, refunds: new Map(), refundsAsked: 0 },
      ...{ returned: { points: 0, credit: 0 }, creditForShortages: 0 },
    });
    for (const ledger of ['points', 'credit'] as const) {
      const spent = spentOf(quote, ledger);
      if (spent === 0) continue;
      this.world.note(`${ledger} spent`, spent);
      const left = this.add(ledger, owner, -spent);
      if (left < 0) this.world.broken('ledgers', `Order ${orderId} leaves ${left} of ${ledger}`);
    }
  }

  private charge(orderId: string, intentId: string, amount: number): void {
    const sale = this.sales.get(orderId);
    const name = `Order ${orderId} was charged ${amount}`;
    if (sale.chargeId !== null) this.world.broken('chargedOnce', `${name} after ${sale.chargeId}`);
    if (amount !== sale.quote.amountDue) {
      this.world.broken('chargedOnce', `${name}, and owes ${sale.quote.amountDue}`);
    }
    if (!sale.hasStock) this.world.broken('keptForGoods', `${name} before it had its stock`);
    sale.chargeId = intentId;
  }

  /** The provider would refuse too large a refund, so it is the asking that is counted. */
  private askRefund({ orderId, amount, reason }: Payload<'REFUND_REQUESTED'>): void {
    const sale = this.sales.get(orderId);
    this.world.note(`refund: ${reason}`, orderId);
    sale.refundsAsked += amount;
    if (sale.refundsAsked <= chargeOf(sale)) return;
    const sums = `${sale.refundsAsked} back of ${chargeOf(sale)}`;
    this.world.broken('keptForGoods', `Order ${orderId} is to get ${sums}`);
  }

  /** Spending is taken from the quotes, so that an order which leaves no entry still counts. */
  private enter(ledger: Ledger, entry: Payload<'STORE_CREDIT_CHANGED'>): void {
    const { owner, orderId, amount, reason } = entry;
    if (reason !== 'spent') this.add(ledger, owner, amount);
    const sale = this.sales.get(orderId);
    if (reason === 'shortage') sale.creditForShortages += amount;
    if (reason !== 'returned') return;
    sale.returned[ledger] += amount;
    if (sale.returned[ledger] <= spentOf(sale.quote, ledger)) return;
    this.world.broken('ledgers', `Order ${orderId} got more ${ledger} back than it spent`);
  }

  private add(ledger: Ledger, owner: string, amount: number): number {
    const balance = (this.balances[ledger].get(owner) ?? 0) + amount;
    this.balances[ledger].set(owner, balance);
    return balance;
  }
}

export function chargeOf({ chargeId, quote }: Sale): number {
  return chargeId === null ? 0 : quote.amountDue;
}

function spentOf(quote: Quote, ledger: Ledger): number {
  return ledger === 'points' ? quote.pointsRedeemed : quote.storeCreditUsed;
}
