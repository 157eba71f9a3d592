import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname } from 'node:path';
import { SIMULATED_KEY_PREFIX, type StripeSettings } from '@holdfast/contracts';
import express from 'express';
import { approvalPage } from './approval-page.ts';
import { answerFailure, stripeApi } from './stripe-api.ts';
import { StripeBooks, type StripeEntry } from './stripe-books.ts';
import { StripeWebhooks } from './stripe-webhooks.ts';

interface SimulatedStripeOptions {
  /** A free one by default. */
  port?: number;
  webhookUrl?: string | undefined;
  /** Keeps the books between runs. */
  stateFile?: string | undefined;
  /** New ones by default. */
  keys?: { secretKey: string; webhookSecret: string };
}

export interface SimulatedStripe {
  books: StripeBooks;
  webhooks: StripeWebhooks;
  /** For `payments.stripe`. */
  settings: StripeSettings & { baseUrl: string };
  stop(): Promise<void>;
}

const randomId = (): string => randomBytes(12).toString('hex');

/** It listens on loopback only. */
export async function startSimulatedStripe(
  options: SimulatedStripeOptions = {},
): Promise<SimulatedStripe> {
  const { port = 0, webhookUrl, stateFile } = options;
  const keys = options.keys ?? {
    secretKey: SIMULATED_KEY_PREFIX + randomId(),
    webhookSecret: `whsec_${randomId()}`,
  };
  const books =
    stateFile === undefined ? new StripeBooks(Date.now, [], randomId) : openBooks(stateFile);
  const webhooks = new StripeWebhooks(webhookUrl, keys.webhookSecret);
  books.onEvent = (event) => webhooks.announce(event);
  const app = express()
    .use('/v1', stripeApi(books, keys.secretKey))
    .use(approvalPage(books))
    .use(answerFailure);
  const server = createServer(app);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  books.pagesUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    books,
    webhooks,
    settings: { ...keys, baseUrl: books.pagesUrl },
    async stop() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

/** A line of JSON for each entry, written before the request that made it is answered. */
function openBooks(path: string): StripeBooks {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.appendFileSync(path, '', { mode: 0o600 });
  const bytes = fs.readFileSync(path);
  // What follows the last line break was cut off while being written.
  fs.truncateSync(path, bytes.lastIndexOf('\n') + 1);
  const lines = bytes.toString().split('\n').slice(0, -1);
  const books = new StripeBooks(
    Date.now,
    lines.map((line) => JSON.parse(line) as StripeEntry),
    randomId,
  );
  books.onEntry = (entry) => fs.appendFileSync(path, `${JSON.stringify(entry)}\n`);
  return books;
}
