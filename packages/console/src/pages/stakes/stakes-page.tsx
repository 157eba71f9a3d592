import type { ProductStakes, WarehouseStake } from '@holdfast/contracts';
import { useState, type ReactNode } from 'react';
import { useLivePage } from '../../api/live.ts';
import { useSettlingAddressState } from '../../shell/address.ts';
import {
  Badge,
  Button,
  Card,
  Empty,
  Field,
  formatNumber,
  Loaded,
  PageHeader,
  Table,
  type Column,
} from '../../ui/index.ts';
import { ProductLink } from '../stock/product-link.tsx';
import { StakeDialog } from './stake-dialog.tsx';

type Row = WarehouseStake & { product: ProductStakes };

const COLUMNS: Column<Row>[] = [
  { heading: 'Product', cell: ({ product }) => <ProductLink {...product} /> },
  { heading: 'Warehouse', cell: ({ warehouseId }) => warehouseId },
  { heading: 'Days', numeric: true, cell: ({ history }) => history.days },
  { heading: 'Our units', numeric: true, cell: ({ history }) => formatNumber(history.ourUnits) },
  {
    heading: 'Others’ units',
    numeric: true,
    cell: ({ history }) => formatNumber(history.otherUnits),
  },
  {
    heading: 'Stake',
    numeric: true,
    cell: ({ stakePercentage }) => <strong>{stakePercentage}%</strong>,
  },
  {
    heading: 'Measured',
    numeric: true,
    cell: ({ fromHistory, stakePercentage }) =>
      fromHistory === null ? (
        <span className="muted">Too early</span>
      ) : (
        <Badge tone={fromHistory < stakePercentage ? 'warning' : 'good'}>{fromHistory}%</Badge>
      ),
  },
];

const SUGGESTED: Column<Row> = {
  heading: 'Suggested',
  numeric: true,
  cell: ({ fromCompetitors }) => fromCompetitors !== null && `${fromCompetitors}%`,
};

export function StakesPage(): ReactNode {
  const competitors = useSettlingAddressState('competitors');
  const { page, paging } = useLivePage<ProductStakes>('/v1/admin/stake-report', {
    query: { competitors: competitors.settled, limit: 50 },
    everyMs: 10_000,
  });
  const [changing, setChanging] = useState<ProductStakes | null>(null);
  const change: Column<Row> = {
    heading: 'Change',
    numeric: true,
    wide: true,
    cell: ({ product }) => (
      <Button aria-label={`Set stake of ${product.name}`} onClick={() => setChanging(product)}>
        Set stake
      </Button>
    ),
  };
  return (
    <>
      <PageHeader
        title="Stake report"
        description="Each product’s stake, beside this shop’s measured share of the units that left."
      />
      <Field
        label="Competitors"
        hint="Suggests a stake against this many merchants who sell as you do."
      >
        <input
          className="short"
          type="number"
          min={0}
          max={99}
          value={competitors.value}
          onChange={(event) => competitors.set(event.target.value)}
        />
      </Field>
      <Card flush>
        <Loaded query={page}>
          {({ data }) => (
            <Table
              label="Stakes"
              columns={[...COLUMNS, ...(competitors.settled ? [SUGGESTED] : []), change]}
              rows={data.flatMap((product) =>
                product.warehouses.map((row) => ({ ...row, product })),
              )}
              keyOf={({ product, warehouseId }) => JSON.stringify([product.productId, warehouseId])}
              empty={<Empty title="No warehouse has reported a product yet" />}
              paging={paging}
            />
          )}
        </Loaded>
      </Card>
      {changing && <StakeDialog product={changing} onClose={() => setChanging(null)} />}
    </>
  );
}
