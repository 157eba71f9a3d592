import { LIMITS } from '@holdfast/contracts';
import type { Command } from 'commander';
import { wholeNumber } from '../option-values.ts';
import type { StakeReportOptions } from '../stake-report/show-stake-report.ts';

export function registerStakeReport(program: Command): void {
  program
    .command('stake-report')
    .description("show each product's stake beside the share that its sales suggest")
    .option(
      '--competitors <count>',
      'also suggest a stake against this many merchants who sell as you do',
      wholeNumber(0, LIMITS.competitors),
    )
    .option('--json', 'print the result as JSON')
    .action(async (options: StakeReportOptions) => {
      const { showStakeReport } = await import('../stake-report/show-stake-report.ts');
      await showStakeReport(options);
    });
}
