import { expect, test } from '@jest/globals';
import { checkPayments } from './check-payments.ts';

const payments = { enabled: true };
const stripe = { secretKey: 'sk_test_1', webhookSecret: 'whsec_1' };
const at = (baseUrl: string) => ({
  warehouses: [{ id: 'main', adapter: 'http' as const, baseUrl }],
});

test.each([
  ['NODE_ENV is production', { variables: { NODE_ENV: 'production' } }, {}],
  ['listens on 0.0.0.0', { host: '0.0.0.0' }, {}],
  ['auth.jwksUrl', {}, { auth: { jwksUrl: 'https://login.example/keys' } }],
  ['the warehouse "main"', {}, at('https://127.0.0.1.example')],
])('Stripe is not simulated in production: %s', (sign, options, settings) => {
  expect(() => checkPayments({ ...options, settings: { ...settings, payments } })).toThrow(sign);
  const withKeys = { ...settings, payments: { ...payments, stripe } };
  expect(() => checkPayments({ ...options, settings: withKeys })).not.toThrow();
});

test('it is simulated for a shop on this machine, in a currency that Stripe takes exactly', () => {
  const settings = { ...at('http://localhost:4010'), payments };
  expect(() => checkPayments({ settings })).not.toThrow();
  expect(() => checkPayments({ settings: { ...settings, currency: 'MGA' } })).toThrow('MGA');
});
