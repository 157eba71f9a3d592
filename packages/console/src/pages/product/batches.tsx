import type { StockExplanation } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Card, formatNumber, Table, Time, type Column } from '../../ui/index.ts';
import { describeList } from './claims.tsx';
import { batchKey, batchName, describeUnallocatable, signed } from './states.ts';

type CountedBatch = StockExplanation['batches'][number];
type Notice = StockExplanation['notices']['data'][number];

const BATCH_COLUMNS: Column<CountedBatch>[] = [
  {
    heading: 'Batch',
    cell: (batch) => (
      <>
        {batchName(batch)}
        {batch.expiresAt && (
          <div className="muted small">
            Expires <Time at={batch.expiresAt} />
          </div>
        )}
      </>
    ),
  },
  {
    heading: 'Counted',
    cell: ({ snapshotAt }) => (snapshotAt ? <Time at={snapshotAt} /> : 'Never'),
  },
  { heading: 'Orderable', numeric: true, cell: ({ orderable }) => formatNumber(orderable) },
  {
    heading: 'Unallocatable',
    numeric: true,
    cell: (batch) => describeUnallocatable([batch]) || formatNumber(batch.unallocatable),
  },
  { heading: 'Held', numeric: true, cell: ({ held }) => formatNumber(held) },
  { heading: 'Committed', numeric: true, cell: ({ committed }) => formatNumber(committed) },
  { heading: 'Available', numeric: true, cell: ({ available }) => formatNumber(available) },
];

const NOTICE_COLUMNS: Column<Notice>[] = [
  { heading: 'Notice', cell: ({ noticeId }) => <code>{noticeId}</code> },
  { heading: 'Batch', cell: batchName },
  { heading: 'When', cell: ({ at }) => <Time at={at} /> },
  { heading: 'Units', numeric: true, cell: ({ quantityDelta }) => signed(quantityDelta) },
];

export function Batches({ batches }: Pick<StockExplanation, 'batches'>): ReactNode {
  return (
    <Card title="Batches" description={batches.length === 0 && 'No warehouse lists any.'} flush>
      <Table label="Batches" columns={BATCH_COLUMNS} rows={batches} keyOf={batchKey} />
    </Card>
  );
}

export function Notices({ notices }: Pick<StockExplanation, 'notices'>): ReactNode {
  if (notices.count === 0) return null;
  return (
    <Card title="Notices that no snapshot includes yet" description={describeList(notices)} flush>
      <Table
        label="Notices"
        columns={NOTICE_COLUMNS}
        rows={notices.data}
        keyOf={(_, index) => index}
      />
    </Card>
  );
}
