import type { Command } from 'commander';
import { runUntil, stopSignal } from '../lifetime.ts';

/** For a shop with no settings file. */
const SAMPLE_SETTINGS = { marketplace: { enabled: true } };

export function registerUp(program: Command): void {
  program
    .command('up')
    .description('run the whole shop: Postgres, RabbitMQ, the migrations and every service')
    .option('--no-broker', 'run the services in one process, without RabbitMQ or its subscribers')
    .action(up);
}

async function up({ broker }: { broker: boolean }): Promise<void> {
  const signal = stopSignal();
  const { configuredSettings } = await import('../configuration/settings-file.ts');
  const { addressOf, dataDirOf } = await import('../configuration/variables.ts');
  const { startStack } = await import('../stack/start-stack.ts');
  const { welcome } = await import('../stack/welcome.ts');

  const variables = process.env;
  const dataDir = dataDirOf(variables);
  const settings = configuredSettings(variables) ?? SAMPLE_SETTINGS;
  const output = (line: string): void => void process.stderr.write(`${line}\n`);
  const options = { ...addressOf(variables), dataDir, settings, variables, broker, output, signal };
  const stack = await startStack(options).catch((error: unknown) => {
    if (signal.aborted) process.exit(0);
    throw error;
  });

  process.stdout.write(await welcome(stack, dataDir, settings));
  await runUntil(signal, async () => {
    output('Stopping.');
    await stack.stop();
  });
}
