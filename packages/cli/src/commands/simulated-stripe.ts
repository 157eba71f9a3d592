import type { Command } from 'commander';
import { parsePort } from '../configuration/variables.ts';
import { runUntil, stopSignal } from '../lifetime.ts';

/** For `up`, which gives it its keys in the environment. */
export function registerSimulatedStripe(program: Command): void {
  program
    .command('simulated-stripe', { hidden: true })
    .description('run the simulated Stripe that "up" starts')
    .requiredOption('--port <port>', 'its port, on 127.0.0.1')
    .requiredOption('--books <file>', 'where it keeps its payments')
    .requiredOption('--webhook-url <url>', 'where it sends its events')
    .action(simulate);
}

async function simulate(options: {
  port: string;
  books: string;
  webhookUrl: string;
}): Promise<void> {
  const signal = stopSignal();
  const { SIMULATED_SECRET_KEY: secretKey, SIMULATED_WEBHOOK_SECRET: webhookSecret } = process.env;
  if (!secretKey || !webhookSecret) {
    throw new Error('The simulated Stripe has no keys. Start it with "holdfast up".');
  }
  const { startSimulatedStripe } = await import('@holdfast/simulators');
  const stripe = await startSimulatedStripe({
    port: parsePort('--port', options.port),
    stateFile: options.books,
    webhookUrl: options.webhookUrl,
    keys: { secretKey, webhookSecret },
  });
  await runUntil(signal, () => stripe.stop());
}
