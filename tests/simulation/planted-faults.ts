import { event, type NewEvent, type ServiceName } from '@holdfast/contracts';
import { onDeadline, type Draft, type Service, type Table } from '@holdfast/runtime/rules';
import type { Provider } from './provider.ts';
import type { Breach } from './world.ts';

interface PlantedFault {
  service: ServiceName;
  breaks: Breach['promise'];
  /** Called at each start of a process, with the true declaration. */
  change?(service: Service): Partial<Service>;
  /** For a mistake in how the payment provider is called. */
  changeCalls?(calls: Provider['calls']): Provider['calls'];
}

const ignore = () => undefined;

/** Mistakes that such a system could have. The simulation must catch each, for the right reason. */
export const PLANTED_FAULTS: Record<string, PlantedFault> = {
  'forget-orders-at-each-pull': {
    service: 'inventory',
    breaks: 'unitsOnce',
    change: ({ reactions }) => ({
      reactions: {
        ...reactions,
        SUBMISSION_DATED: ignore,
        SUBMISSION_QUEUED(draft, { items, ...name }, queued) {
          const moment = { earliestMs: 0, latestMs: draft.nowMs, warehouse: null };
          const departures = [{ items, short: false, moment }];
          reactions.SUBMISSION_DATED(draft, { ...name, departures }, queued as never);
        },
      },
    }),
  },

  'never-forget-orders': {
    service: 'inventory',
    breaks: 'converge',
    change: ({ reactions }) => ({ reactions: { ...reactions, SUBMISSION_DATED: ignore } }),
  },

  'count-receipts-twice': {
    service: 'inventory',
    breaks: 'unitsOnce',
    change: ({ reactions }) => ({
      reactions: {
        ...reactions,
        NOTICE_RECEIVED(draft, notice, received) {
          const quantityDelta = notice.quantityDelta + Math.max(0, notice.quantityDelta);
          reactions.NOTICE_RECEIVED(draft, { ...notice, quantityDelta }, received);
        },
      },
    }),
  },

  'never-expire-holds': {
    service: 'inventory',
    breaks: 'holdsOnce',
    change: ({ deadlines }) => ({
      deadlines: deadlines.filter(({ table }) => table.name !== 'holds'),
    }),
  },

  'queue-orders-twice': {
    service: 'order-submission',
    breaks: 'ordersOnce',
    change: ({ reactions }) => ({
      reactions: {
        ...reactions,
        ORDER_RELEASED(...release) {
          reactions.ORDER_RELEASED(...release);
          reactions.ORDER_RELEASED(...release);
        },
      },
    }),
  },

  /** Shows only when a warehouse fails. */
  'take-no-answer-for-yes': {
    service: 'order-submission',
    breaks: 'ordersOnce',
    change: ({ workers, tables }) => ({
      workers: workers.map((worker) => (context) => {
        const submissions = tableNamed(tables, 'submissions');
        const hopeful = (draft: Draft, recorded: NewEvent) => {
          if (recorded.type !== 'SUBMISSION_DEFERRED') return recorded;
          const { orderId, submissionId, warehouseId, mayHaveArrived } = recorded.payload;
          const { status, items } = draft.get(submissions, submissionId);
          if (!mayHaveArrived || status !== 'queued') return recorded;
          return event('ORDER_SUBMITTED', { orderId, submissionId, warehouseId, items });
        };
        return worker({
          ...context,
          execute: (decide, id) => context.execute((draft) => decide(editing(draft, hopeful)), id),
        });
      }),
    }),
  },

  /** Shows only when the process dies while an order is in flight. */
  'remember-requests-in-memory': {
    service: 'commerce',
    breaks: 'answers',
    change({ reactions, beforeCommit }) {
      const inFlight = new Set<string>();
      return {
        beforeCommit(draft, events) {
          for (const { payload } of events) if ('orderId' in payload) inFlight.add(payload.orderId);
          beforeCommit?.(draft, events);
        },
        reactions: {
          ...reactions,
          ORDER_COMMITTED(draft, order, committed) {
            if (inFlight.has(order.orderId)) reactions.ORDER_COMMITTED(draft, order, committed);
          },
        },
      };
    },
  },

  'change-a-row-without-an-event': {
    service: 'commerce',
    breaks: 'rebuild',
    change: ({ reactions, tables }) => ({
      reactions: {
        ...reactions,
        PRODUCT_REPORTED(draft, product, reported) {
          reactions.PRODUCT_REPORTED(draft, product, reported);
          const [products, id] = [tableNamed(tables, 'products'), product.productId];
          const writable = draft as Draft & { put(table: Table, id: string, row: unknown): void };
          writable.put(products, id, { ...draft.get(products, id), name: 'Renamed' });
        },
      },
    }),
  },

  /** Shows only when the provider takes the money and its answer is lost. */
  'charge-again-after-no-answer': {
    service: 'payments',
    breaks: 'chargedOnce',
    changeCalls: (calls) => ({
      ...calls,
      confirmIntent: (id, method, key) =>
        calls.confirmIntent(id, method, key).catch(async (error) => {
          if (error.statusCode < 500) throw error;
          const fresh = await calls.createIntent(await calls.readIntent(id), `${key} anew`);
          return calls.confirmIntent(fresh.id, method, `${key} again`);
        }),
    }),
  },

  'keep-late-payments': {
    service: 'commerce',
    breaks: 'keptForGoods',
    change: ({ reactions, tables }) => ({
      reactions: {
        ...reactions,
        PAYMENT_SUCCEEDED(draft, payment, succeeded) {
          if (draft.get(tableNamed(tables, 'orders'), payment.orderId)?.withdrawn) return;
          reactions.PAYMENT_SUCCEEDED(draft, payment, succeeded);
        },
      },
    }),
  },

  'take-an-attempt-for-a-payment': {
    service: 'commerce',
    breaks: 'paidFirst',
    change: ({ reactions }) => ({
      reactions: {
        ...reactions,
        PAYMENT_ATTEMPTED: (draft, payment, attempted) =>
          reactions.PAYMENT_SUCCEEDED(
            draft,
            { ...payment, amount: 1, currency: 'USD' },
            attempted as never,
          ),
      },
    }),
  },

  'count-no-use-at-checkout': forgetfulCheckout('limits', 'PROMOTION_USED'),
  'take-no-credit-at-checkout': forgetfulCheckout('ledgers', 'STORE_CREDIT_CHANGED'),

  'accept-offers-without-a-unit': {
    service: 'marketplace',
    breaks: 'oneBuyer',
    change: ({ reactions }) => ({
      reactions: {
        ...reactions,
        CLAIM_REFUSED: (draft, claim, refused) =>
          reactions.CLAIM_HELD(draft, { ...claim, expiresAtMs: draft.nowMs }, refused as never),
      },
    }),
  },

  'forget-the-runner-up': {
    service: 'marketplace',
    breaks: 'oneLeader',
    change: (service) =>
      editingCommand(service, 'CANCEL_BID', (_, recorded) =>
        recorded.type === 'BID_CANCELLED'
          ? event('BID_CANCELLED', { ...recorded.payload, leading: null })
          : recorded,
      ),
  },

  /** Shows only when the service is down at the end of an auction. */
  'miss-the-close-while-down': {
    service: 'marketplace',
    breaks: 'oneWinner',
    change({ deadlines, tables }) {
      const [auctions, startedAtMs] = [tableNamed(tables, 'auctions'), Date.now()];
      const close = deadlines.find(({ table }) => table === auctions);
      const closeIfSeen = onDeadline(auctions, (draft, auction) => {
        if (auction.stage !== 'open' || auction.dueAtMs > startedAtMs)
          return close.decide(draft, auction);
        draft.record(event('AUCTION_SCHEDULED', { listingId: auction.listingId, endsAtMs: null }));
      });
      return { deadlines: deadlines.map((each) => (each === close ? closeIfSeen : each)) };
    },
  },

  'ship-without-lowering-the-listing': {
    service: 'marketplace',
    breaks: 'listedStock',
    change: ({ reactions }) => ({ reactions: { ...reactions, ORDER_SHIPPED: ignore } }),
  },
};

/** The checkout of a cart leaves out every event of one type. */
function forgetfulCheckout(breaks: Breach['promise'], type: NewEvent['type']): PlantedFault {
  const forget = (_: Draft, recorded: NewEvent) => (recorded.type === type ? [] : recorded);
  return {
    service: 'commerce',
    breaks,
    change: (service) => editingCommand(service, 'PURCHASE_CART', forget),
  };
}

function editingCommand({ commands }: Service, type: string, edit: Parameters<typeof editing>[1]) {
  const decide = (draft: Draft, ...rest) => commands[type].decide(editing(draft, edit), ...rest);
  return { commands: { ...commands, [type]: { ...commands[type], decide } } };
}

function tableNamed(tables: readonly Table[], name: string) {
  return tables.find((table) => table.name === name) as Table<Record<string, never>>;
}

function editing(
  draft: Draft,
  edit: (draft: Draft, recorded: NewEvent) => NewEvent | NewEvent[],
): Draft {
  return {
    nowMs: draft.nowMs,
    newId: () => draft.newId(),
    get: (table, id) => draft.get(table, id),
    settle: (ticket, outcome) => draft.settle(ticket, outcome),
    forgetPersonalData: (id) => draft.forgetPersonalData(id),
    record: (...events) => draft.record(...events.flatMap((each) => edit(draft, each))),
  };
}
