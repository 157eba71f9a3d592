import type { StockSummary } from '@holdfast/contracts';
import { Boxes, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useLivePage } from '../../api/live.ts';
import { useAddressState, useSettlingAddressState } from '../../shell/address.ts';
import {
  Badge,
  Card,
  Choice,
  Empty,
  formatNumber,
  Loaded,
  PageHeader,
  SearchField,
  Table,
  type Column,
} from '../../ui/index.ts';
import { BreakdownBar, BreakdownLegend } from './breakdown.tsx';
import { ProductLink } from './product-link.tsx';

const FILTERS = [
  ['', 'All'],
  ['false', 'On sale'],
  ['true', 'Sold out'],
] as const;

const COLUMNS: Column<StockSummary>[] = [
  { heading: 'Product', cell: (stock) => <ProductLink {...stock} /> },
  { heading: 'Where the units are', wide: true, cell: (stock) => <BreakdownBar stock={stock} /> },
  { heading: 'Held', numeric: true, cell: ({ held }) => formatNumber(held) },
  { heading: 'Committed', numeric: true, cell: ({ committed }) => formatNumber(committed) },
  {
    heading: 'Available',
    numeric: true,
    cell: ({ available }) =>
      available > 0 ? (
        <strong>{formatNumber(available)}</strong>
      ) : (
        <Badge tone="bad">Sold out</Badge>
      ),
  },
];

export function StockPage(): ReactNode {
  const search = useSettlingAddressState('search');
  const [soldOut, setSoldOut] = useAddressState('soldOut');
  const query = { search: search.settled.trim(), soldOut, limit: 50 };
  const { page, paging } = useLivePage<StockSummary>('/v1/admin/stock', { query });
  const empty =
    query.search || soldOut ? (
      <Empty icon={SearchX} title="No product matches" />
    ) : (
      <Empty icon={Boxes} title="No stock yet">
        Products appear with a warehouse’s first snapshot, or when you{' '}
        <Link href="/import">import a file</Link>.
      </Empty>
    );
  return (
    <>
      <PageHeader
        title="Stock"
        description="What can be sold right now. Open a product to see why."
      />
      <div className="row toolbar">
        <SearchField label="Search by name, SKU or id" value={search.value} onChange={search.set} />
        <Choice<string> label="Show" options={FILTERS} value={soldOut} onChange={setSoldOut} />
      </div>
      <Card flush>
        <Loaded query={page}>
          {({ data }) => (
            <Table
              label="Stock"
              columns={COLUMNS}
              rows={data}
              keyOf={({ productId }) => productId}
              empty={empty}
              paging={paging}
            />
          )}
        </Loaded>
      </Card>
      <BreakdownLegend />
    </>
  );
}
