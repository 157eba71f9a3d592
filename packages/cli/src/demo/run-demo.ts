import { constants } from 'node:os';
import { PROTOCOL_NAMES, type ProtocolName } from '@holdfast/simulators';
import { readOrderHistory } from '../order-history/read-order-history.ts';
import { describeDay } from './day/describe-day.ts';
import { sellDay } from './day/sell-day.ts';
import { Progress } from '../progress.ts';
import type { DemoContext } from './throwaway-shop.ts';
import { describeEnding, describeStep, INTRODUCTION } from './two-shoppers/describe-story.ts';
import { tellStory } from './two-shoppers/story.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface DemoOptions {
  orders?: string;
  shoppers: number;
  adapter: string;
  json?: boolean;
  verbose?: boolean;
}

export async function runDemo(options: DemoOptions): Promise<void> {
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => {
    process.exitCode = 128 + constants.signals[signal];
    interruption.abort();
  };
  const progress = new Progress(process.stderr);
  const context: DemoContext = {
    signal: interruption.signal,
    progress,
    log: (line) => options.verbose && progress.print(line, process.stderr),
  };
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  process.stdout.on('error', () => interrupt('SIGPIPE'));
  try {
    const { orders } = options;
    const { failures } = await (orders === undefined
      ? showStory(options, context)
      : showDay(orders, options, context));
    if (failures.length > 0) throw new Error(`The demo failed: ${failures.join('; ')}.`);
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
  } finally {
    progress.clear();
    for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
  }
}

interface Outcome {
  failures: string[];
}

async function showStory({ json, adapter }: DemoOptions, context: DemoContext): Promise<Outcome> {
  if (adapter !== 'http') throw new Error('--adapter needs --orders <file.csv>.');
  const print = (text: string): void => context.progress.print(text, process.stdout);
  if (!json) print(INTRODUCTION);
  const story = await tellStory(context, (step, number) => {
    if (!json) print(describeStep(step, number));
  });
  print(json ? JSON.stringify(story, null, 2) : describeEnding(story));
  return story;
}

function readAdapter(written: string): ProtocolName {
  const name = PROTOCOL_NAMES.find((known) => known === written);
  if (name !== undefined) return name;
  const expected = `Expected one of ${PROTOCOL_NAMES.join(', ')}.`;
  throw new Error(
    `The demo has no warehouse for --adapter ${JSON.stringify(written)}. ${expected}`,
  );
}

async function showDay(path: string, options: DemoOptions, context: DemoContext): Promise<Outcome> {
  const day = { shoppers: options.shoppers, adapter: readAdapter(options.adapter) };
  context.progress.show(`Reading ${path}`);
  const report = await sellDay(await readOrderHistory([path]), day, context);
  const text = options.json ? JSON.stringify(report, null, 2) : describeDay(report);
  context.progress.print(text, process.stdout);
  return report;
}
