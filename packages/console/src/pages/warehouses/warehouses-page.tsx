import './warehouses.css';
import type { Page, SubmissionQueue, WarehouseStatus } from '@holdfast/contracts';
import { Warehouse } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLive } from '../../api/live.ts';
import { Card, Empty, Loaded, Note, PageHeader } from '../../ui/index.ts';
import { WarehouseCard } from './warehouse-card.tsx';

const ALL = { query: { limit: 500 } };

export function WarehousesPage(): ReactNode {
  const warehouses = useLive<Page<WarehouseStatus>>('/v1/admin/warehouses', ALL);
  const queues = useLive<Page<SubmissionQueue>>('/v1/admin/submission-queues', ALL);
  return (
    <>
      <PageHeader
        title="Warehouses"
        description="How old each count is, which orders are waiting, and how much of the rate limit is in use."
      />
      {queues.error && (
        <Note tone="warning">The queues cannot be read. {queues.error.message}</Note>
      )}
      <Loaded query={warehouses}>
        {({ data }) =>
          data.length === 0 ? (
            <Card>
              <Empty icon={Warehouse} title="No warehouse is configured" />
            </Card>
          ) : (
            data.map((warehouse) => (
              <WarehouseCard
                key={warehouse.warehouseId}
                warehouse={warehouse}
                queue={queues.data?.data.find((each) => each.warehouseId === warehouse.warehouseId)}
              />
            ))
          )
        }
      </Loaded>
    </>
  );
}
