import express, { type ErrorRequestHandler, type Request, type Router } from 'express';
import qs from 'qs';
import { z } from 'zod';
import type { StripeBooks } from './stripe-books.ts';
import { failure, StripeFailure } from './stripe-objects.ts';

const amount = z
  .string()
  .regex(/^[1-9]\d{0,7}$/)
  .transform(Number);
const metadata = z.record(z.string(), z.string()).default({});
const newIntent = z.object({ amount, currency: z.string().regex(/^[a-z]{3}$/), metadata });
const confirmation = z.object({
  payment_method: z.string(),
  return_url: z.url({ protocol: /^https?$/ }),
});
const ofIntent = z.object({ payment_intent: z.string() });
const newRefund = ofIntent.extend({ amount, metadata });

/** The part of Stripe's API that Holdfast calls, to be served under `/v1`. */
export function stripeApi(books: StripeBooks, secretKey: string): Router {
  const keyOf = (request: Request): string | undefined => request.get('idempotency-key');
  const formOf = ({ body }: Request): unknown => qs.parse(typeof body === 'string' ? body : '');
  return express
    .Router()
    .use((request, _, next) => {
      if (request.get('authorization') === `Bearer ${secretKey}`) next();
      else next(failure(401, 'api_key_invalid', 'The API key is not valid.'));
    })
    .use(express.text({ type: 'application/x-www-form-urlencoded' }))
    .post('/payment_intents', (request, response) => {
      response.json(books.createIntent(newIntent.parse(formOf(request)), keyOf(request)));
    })
    .get('/payment_intents/:id', ({ params }, response) => {
      response.json(books.intent(params.id));
    })
    .post('/payment_intents/:id/confirm', (request, response) => {
      const params = confirmation.parse(formOf(request));
      response.json(books.confirmIntent(request.params.id, params, keyOf(request)));
    })
    .post('/payment_intents/:id/cancel', (request, response) => {
      response.json(books.cancelIntent(request.params.id, keyOf(request)));
    })
    .post('/refunds', (request, response) => {
      response.json(books.createRefund(newRefund.parse(formOf(request)), keyOf(request)));
    })
    .get('/refunds', ({ query }, response) => {
      const data = books.refunds(ofIntent.parse(query).payment_intent).reverse();
      response.json({ object: 'list', url: '/v1/refunds', has_more: false, data });
    });
}

export const answerFailure: ErrorRequestHandler = (error: unknown, _, response, next) => {
  const known =
    error instanceof z.ZodError ? failure(400, 'parameter_invalid', z.prettifyError(error)) : error;
  if (known instanceof StripeFailure) {
    response.status(known.statusCode).json({ error: { type: typeOf(known), ...known.reason } });
  } else next(error);
};

function typeOf({ statusCode, code }: StripeFailure): string {
  if (statusCode === 402) return 'card_error';
  return code === 'api_error' || code === 'idempotency_error' ? code : 'invalid_request_error';
}
