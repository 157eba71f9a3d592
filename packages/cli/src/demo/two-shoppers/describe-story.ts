import { typedCommand } from '../../installation.ts';
import { inColumns, type Step, type Story } from './story.ts';

const COLUMNS = ['Snapshot', 'Stake', 'Held', 'Committed', 'Available'];
const TITLE_WIDTH = 26;

function row(title: string, cells: (string | number)[]): string {
  const padded = COLUMNS.map((name, index) => String(cells[index]).padStart(name.length + 2));
  return title.padEnd(TITLE_WIDTH) + padded.join('');
}

export const INTRODUCTION = `\
Alice and Bob both want OG Kush. Other merchants sell from the same shelves,
so the shop's stake is 25%. The warehouse takes orders off its count only when
it runs a batch. The numbers come from the API of the running services.

${row('', COLUMNS)}`;

export function describeStep(step: Step, number: number): string {
  return `${row(`${number}. ${step.title}`, inColumns(step))}\n   ${step.outcome}\n`;
}

export function describeEnding({ unitsAllocated, unitsOversold }: Story): string {
  return `The warehouse's own books: ${unitsAllocated} units allocated, ${unitsOversold} oversold.
Next, sell a day of your own orders: ${typedCommand('demo --orders <file.csv>')}`;
}
