import express, { type Router } from 'express';
import type { StripeBooks } from './stripe-books.ts';

const page = (content: string): string => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>Simulated 3-D Secure</title>
<main><h1>Simulated 3-D Secure</h1>${content}</main>
</html>`;

const QUESTION = page(`<p>No money moves, whichever you choose.</p>
<form method="post">
<button name="answer" value="approve">Approve</button>
<button name="answer" value="refuse">Refuse</button>
</form>`);
const CLOSED = page('<p>This payment is not waiting for an answer.</p>');
const ANSWERED = page('<p>The payment has your answer.</p>');

/** Stands in for the bank's page. */
export function approvalPage(books: StripeBooks): Router {
  const isWaiting = (id: string): boolean =>
    ['requires_action', 'processing'].includes(books.intent(id).status);
  return express
    .Router()
    .get('/approve/:id', ({ params }, response) => {
      response.send(isWaiting(params.id) ? QUESTION : CLOSED);
    })
    .post('/approve/:id', express.urlencoded(), (request, response) => {
      const { id } = request.params;
      if (!isWaiting(id)) return void response.status(409).send(CLOSED);
      const returnUrl = books.intent(id).next_action?.redirect_to_url.return_url;
      const form = request.body as { answer?: unknown } | undefined;
      books.settleIntent(id, form?.answer === 'approve');
      if (returnUrl === undefined) response.send(ANSWERED);
      else response.redirect(303, returnUrl);
    });
}
