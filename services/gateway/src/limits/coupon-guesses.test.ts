import { ProblemError } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { CouponGuesses } from './coupon-guesses.ts';

const guest = (session) => ({ type: 'guest', owner: `guest:${session}` });
const ANN = { type: 'customer', owner: 'customer:ann' };

function limitOfTwo() {
  const clock = { nowMs: 0 };
  const guesses = new CouponGuesses({ maxFailures: 2, per: 60_000 }, () => clock.nowMs);
  const send = (caller, code = 'UNKNOWN_COUPON', ip = '192.0.2.1') =>
    guesses
      .for(caller, { ip })(() => Promise.reject(new ProblemError({ code, detail: '' })))
      .catch(({ problem }) => problem.code);
  return { clock, send };
}

test('a burst of guesses from new sessions stops at the limit, until its window ends', async () => {
  const { clock, send } = limitOfTwo();
  expect(await Promise.all([1, 2, 3, 4].map((session) => send(guest(session))))).toEqual([
    'UNKNOWN_COUPON',
    'UNKNOWN_COUPON',
    'RATE_LIMITED',
    'RATE_LIMITED',
  ]);
  expect(await send(guest(5), 'UNKNOWN_COUPON', '192.0.2.2')).toBe('UNKNOWN_COUPON');
  expect(await send(ANN)).toBe('UNKNOWN_COUPON');
  clock.nowMs = 60_000;
  expect(await send(guest(5))).toBe('UNKNOWN_COUPON');
});

test('a customer is limited at any address', async () => {
  const { send } = limitOfTwo();
  await Promise.all([send(ANN), send(ANN)]);
  expect(await send(ANN, 'UNKNOWN_COUPON', '192.0.2.9')).toBe('RATE_LIMITED');
});

test('real codes are no guesses, however many come at once', async () => {
  const { send } = limitOfTwo();
  const answers = await Promise.all(Array.from({ length: 20 }, () => send(ANN, 'COUPON_USED_UP')));
  expect(answers).toEqual(Array(20).fill('COUPON_USED_UP'));
});
