import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { PLANTED_FAULTS } from './planted-faults.ts';
import type { Run } from './simulate.ts';

const SEEDS = 200;
/** Few seeds catch these faults, so the search for each starts near one that does. */
const RARE_FROM_SEED = { 'count-receipts-twice': 140, 'take-no-answer-for-yes': 58 };
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;

/** In a process of its own, since a run replaces the clock and the timers. */
function simulate(options: string) {
  const script = fileURLToPath(new URL('run.mjs', import.meta.url));
  const args = [script, '--cores=1', '--json', ...options.split(' ')];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  return { status, stderr, runs: JSON.parse(stdout || '[]') as Run[] };
}

let sweep: ReturnType<typeof simulate>;
beforeAll(() => {
  sweep = simulate(`--seeds ${SEEDS}`);
}, 600_000);

test(`${SEEDS} seeds keep every promise`, () => {
  expect(sweep.stderr).toBe('');
  expect(sweep.status).toBe(0);
  const services = sweep.runs.map(
    ({ tally }) => 4 + Number('CAMPAIGN_SET' in tally) + Number('LISTING_CHANGED' in tally),
  );
  expect(sweep.runs.map(({ tally }) => tally.verified)).toEqual(services);
  expect(new Set(services)).toEqual(new Set([4, 5, 6]));
});

test('the seeds meet every fault, and every turn that an order can take', () => {
  const wanted = [
    ...['message lost', 'message repeated', 'message delayed', 'broker down', 'confirmation lost'],
    ...['crash', 'crash before a commit', 'crash after a commit', 'restart', 'rebuild under load'],
    ...['database lost before a commit', 'database lost after a commit', 'client retried'],
    ...['warehouse error', 'warehouse answer lost', 'warehouse throttled', 'warehouse withdrew'],
    ...['warehouse booked: repeat', 'warehouse clock set back', 'warehouse clock set forward'],
    ...['HOLD_REFUSED', 'CART_ITEM_EXPIRED', 'CART_HANDED_OVER', 'PURCHASE_CART done'],
    ...['PLACE_ORDER done', 'ORDER_CANCELLED', 'SUBMISSION_CANCELLATION_REFUSED', 'ORDER_SHIPPED'],
    ...['SUBMISSION_REQUEUED', 'NOTICE_COUNTED', 'SHORTAGE_SUBSTITUTED', 'SHORTAGE_CREDITED'],
  ];
  expect(wanted.filter((what) => !sweep.runs.some(({ tally }) => tally[what]))).toEqual([]);
});

test('the seeds that take payments meet every turn that money can take', () => {
  const wanted = [
    ...['provider unreachable', 'provider error', 'provider answer lost', 'provider slow'],
    ...['webhook lost', 'webhook late', 'webhook repeated', 'payments crashed'],
    ...['payment_intent.requires_action', 'payment_intent.processing', 'payment_intent.canceled'],
    ...['ORDER_PAID', 'ORDER_PAYMENT_RETRIED', 'NOT_PAYABLE', 'time to pay ran out'],
    ...['refund: cancellation', 'refund: shortage', 'refund: late', 'SHORTAGE_CREDITED'],
    ...['PROMOTION_EXHAUSTED', 'PROMOTION_GIVEN_BACK', 'COUPON_USED_UP', 'gift omitted'],
    ...['points spent', 'credit spent', 'INSUFFICIENT_POINTS', 'INSUFFICIENT_CREDIT'],
  ];
  const paying = sweep.runs.filter(({ tally }) => tally.PAYMENT_REQUESTED);
  expect(wanted.filter((what) => !paying.some(({ tally }) => tally[what]))).toEqual([]);
});

test('the seeds with a marketplace meet every turn that a listing can take', () => {
  const wanted = [
    ...['a cart beat the offers', 'an offer beat the cart', 'OFFER_ACCEPTANCE_REFUSED'],
    ...['BID_OUTBID', 'BID_TOO_LOW', 'leading bid cancelled', 'lower bid cancelled'],
    ...['AUCTION_NOT_OPEN', 'AUCTION_WON', 'AUCTION_LOST', 'claim ordered', 'claim expired'],
    ...['sale shipped', 'sale cancelled', 'listing restocked', 'marketplace crashed', 'ORDER_PAID'],
  ];
  const tallies = sweep.runs.map(({ tally }) => tally).filter((tally) => tally.LISTING_CHANGED);
  expect(wanted.filter((what) => !tallies.some((tally) => tally[what]))).toEqual([]);
  expect(tallies.some((t) => t['down at the end of an auction'] && t.AUCTION_WON)).toBe(true);
});

test('a seed gives the same run in another process, whatever ran before it', () => {
  expect(simulate('--seed 102 --seeds 3').runs).toEqual(sweep.runs.slice(101, 104));
  expect(new Set(sweep.runs.map(({ digest }) => digest)).size).toBe(SEEDS);
});

test('each planted fault is caught for the promise that it breaks, with a way to repeat it', () => {
  const search = (from: number, names: string[]) =>
    simulate(`--seed ${from} --seeds ${SEEDS} ${names.map((name) => `--plant ${name}`).join(' ')}`);
  const common = search(
    1,
    Object.keys(PLANTED_FAULTS).filter((name) => !(name in RARE_FROM_SEED)),
  );
  for (const [name, { breaks }] of Object.entries(PLANTED_FAULTS)) {
    const { status, stderr, runs } =
      name in RARE_FROM_SEED ? search(RARE_FROM_SEED[name], [name]) : common;
    expect(status).toBe(1);
    const { seed, breach } = runs.findLast(({ plant }) => plant === name);
    expect([name, breach?.promise]).toEqual([name, breaks]);
    expect(stderr).toContain(`npm run simulate -- --seed ${seed} --plant ${name}`);
  }
});
