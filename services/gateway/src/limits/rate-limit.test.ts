import { expect, test } from '@jest/globals';
import { addressKey, RateLimit } from './rate-limit.ts';

test('a caller past the limit waits for the end of the window, and holds up nobody else', () => {
  const limit = new RateLimit({ maxRequests: 2, per: 60_000 });
  limit.count('ann', 0);
  limit.count('ann', 1_000);
  expect(() => limit.count('ann', 20_500)).toThrow('Wait 40 s');
  expect(() => limit.count('bob', 20_500)).not.toThrow();
  expect(() => limit.count('ann', 60_000)).not.toThrow();
});

test('an IPv6 network counts as one address, and IPv4 addresses stay apart in IPv6 form', () => {
  expect(addressKey('2001:db8:0:1::1')).toBe(addressKey('2001:db8:0:1:ffff::2'));
  expect(addressKey('2001:db8:0:1::1')).not.toBe(addressKey('2001:db8:0:2::1'));
  expect(addressKey('::ffff:192.0.2.1')).toBe(addressKey('192.0.2.1'));
  expect(addressKey('::ffff:192.0.2.1')).not.toBe(addressKey('::ffff:192.0.2.2'));
});
