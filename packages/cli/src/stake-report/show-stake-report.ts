import { LIMITS, productStakes, STAKE_HISTORY, type ProductStakes } from '@holdfast/contracts';
import { everyGatewayPage, findGateway } from '../gateway-client.ts';
import { printLines } from '../terminal.ts';
import { textTable } from '../text-table.ts';

export interface StakeReportOptions {
  competitors?: number;
  json?: boolean;
}

export async function showStakeReport({ competitors, json }: StakeReportOptions): Promise<void> {
  const products: ProductStakes[] = [];
  const query = { competitors, limit: LIMITS.pageSize };
  const pages = everyGatewayPage(findGateway(), '/v1/admin/stake-report', productStakes, query);
  for await (const page of pages) products.push(...page);
  if (json) process.stdout.write(`${JSON.stringify(products, null, 2)}\n`);
  else printLines(describe(products, competitors));
}

function describe(products: ProductStakes[], competitors: number | undefined): string[] {
  if (products.length === 0) return ['No warehouse has reported a product yet.'];
  const assumed = competitors === undefined ? [] : [`Against ${competitors}`];
  const heading = ['SKU', 'Warehouse', 'Days', 'Ours', 'Others', 'Stake', 'Measured', ...assumed];
  const rows = products.flatMap(({ sku, warehouses }) =>
    warehouses.map(({ warehouseId, history, stakePercentage, fromHistory, fromCompetitors }) => [
      sku,
      warehouseId,
      ...[history.days, history.ourUnits, history.otherUnits].map(String),
      `${stakePercentage}%`,
      fromHistory === null ? 'not enough history' : `${fromHistory}%`,
      ...(fromCompetitors === null ? [] : [`${fromCompetitors}%`]),
    ]),
  );
  const { windowDays, leastDays, leastUnits } = STAKE_HISTORY;
  return [
    ...textTable([heading, ...rows], 2),
    '',
    `Measured is our share of the units that left in the last ${windowDays} days.`,
    `It needs at least ${leastDays} days and ${leastUnits} units.`,
  ];
}
