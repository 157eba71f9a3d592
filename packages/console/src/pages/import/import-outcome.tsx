import type { ImportResult } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import {
  Card,
  count,
  Figures,
  formatNumber,
  formatTime,
  Note,
  Table,
  Time,
  type Column,
} from '../../ui/index.ts';

const COLUMNS: Column<ImportResult['changes'][number]>[] = [
  { heading: 'SKU', cell: ({ sku }) => sku },
  { heading: 'Batch', cell: ({ batchId }) => batchId ?? '–' },
  { heading: 'Expires', cell: ({ expiresAt }) => (expiresAt ? <Time at={expiresAt} /> : '–') },
  {
    heading: 'From',
    numeric: true,
    cell: ({ from }) => (from === null ? 'New' : formatNumber(from)),
  },
  { heading: 'To', numeric: true, cell: ({ to }) => <strong>{formatNumber(to)}</strong> },
];

/** What an import changed, or would. */
export function ImportOutcome({
  result,
  actions,
}: {
  result: ImportResult;
  actions: ReactNode;
}): ReactNode {
  const { dryRun, changes, changeCount, emptiedCount } = result;
  const kind = result.complete ? 'complete' : 'partial';
  return (
    <div className="stack" ref={reveal}>
      <Card
        title={dryRun ? 'Preview' : 'Imported'}
        description={`A ${kind} count of ${result.warehouseId}, as of ${formatTime(result.asOf)}.`}
        actions={actions}
      >
        <Note tone={dryRun ? 'info' : 'good'}>
          {dryRun ? 'Nothing has changed yet.' : 'The new counts are in force.'}
        </Note>
        <Figures
          figures={[
            { label: 'Rows read', value: formatNumber(result.rowCount) },
            { label: 'New products', value: formatNumber(result.newProductCount) },
            { label: 'Batches changed', value: formatNumber(changeCount) },
            {
              label: 'Batches emptied',
              value: formatNumber(emptiedCount),
              tone: emptiedCount > 0 ? 'bad' : undefined,
            },
          ]}
        />
        {result.asOfAssumed && (
          <Note tone="warning">
            The time of the count is assumed, so orders that have left since then stay deducted. Say
            when it was taken to free them.
          </Note>
        )}
        <Warnings {...result} />
      </Card>
      {changeCount > 0 && (
        <Card
          title="Changes"
          description={changeCount > changes.length && `The first ${changes.length}.`}
          flush
        >
          <Table label="Changes" columns={COLUMNS} rows={changes} keyOf={(_, index) => index} />
        </Card>
      )}
    </div>
  );
}

export function Warnings(props: Pick<ImportResult, 'warnings' | 'warningCount'>): ReactNode {
  const { warnings, warningCount } = props;
  if (warningCount === 0) return null;
  return (
    <Note tone="warning">
      {count(warningCount, 'warning')}
      <ul>
        {warnings.map((warning, index) => (
          <li key={index}>{warning}</li>
        ))}
        {warningCount > warnings.length && (
          <li>And {formatNumber(warningCount - warnings.length)} more</li>
        )}
      </ul>
    </Note>
  );
}

/** On a phone the form fills the screen. */
export function reveal(element: HTMLElement | null): void {
  element?.firstElementChild?.scrollIntoView({ block: 'nearest' });
}
