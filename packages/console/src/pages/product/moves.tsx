import type { StockMove } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { useLivePage } from '../../api/live.ts';
import { Ago, Card, formatNumber, Loaded, Table, type Column } from '../../ui/index.ts';
import { batchName, STATE_NAMES } from './states.ts';

const COLUMNS: Column<StockMove>[] = [
  { heading: 'Reason', cell: ({ reason }) => reason },
  {
    heading: 'Move',
    wide: true,
    cell: ({ from, to }) => `${STATE_NAMES[from]} to ${STATE_NAMES[to].toLowerCase()}`,
  },
  { heading: 'Batch', wide: true, cell: batchName },
  { heading: 'By', cell: ({ by }) => by },
  { heading: 'When', cell: ({ movedAt }) => <Ago at={movedAt} /> },
  { heading: 'Units', numeric: true, cell: ({ quantity }) => formatNumber(quantity) },
];

export function Moves({ productId }: { productId: string }): ReactNode {
  const route = path`/v1/admin/stock/${productId}/moves`;
  const { page, paging } = useLivePage<StockMove>(route, { query: { limit: 10 }, everyMs: 10_000 });
  return (
    <Card title="Moves" description={page.data?.data.length === 0 && 'None has been made.'} flush>
      <Loaded query={page}>
        {({ data }) => (
          <Table
            label="Moves"
            columns={COLUMNS}
            rows={data}
            keyOf={({ id }) => id}
            paging={paging}
          />
        )}
      </Loaded>
    </Card>
  );
}
