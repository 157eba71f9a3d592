import type { CatalogImport, ProductTerms } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { percentText } from '../../money/amounts.ts';
import { Money } from '../../money/money.tsx';
import { Card, Figures, formatNumber, Note, Table, type Column } from '../../ui/index.ts';
import { reveal, Warnings } from '../import/import-outcome.tsx';

const COLUMNS: Column<CatalogImport['changes'][number]>[] = [
  { heading: 'SKU', cell: ({ sku }) => sku },
  {
    heading: 'Becomes',
    wide: true,
    cell: ({ to }) =>
      termsOf(to)
        .filter(([, value]) => value !== undefined)
        .map(([label, value]) => (
          <div key={label} className="anywhere">
            <span className="muted">{label}</span> {value ?? 'none'}
          </div>
        )),
  },
];

/** What a catalog file changed, or would. */
export function CatalogChanges(props: { result: CatalogImport; actions: ReactNode }): ReactNode {
  const { dryRun, rowCount, changes, changeCount } = props.result;
  return (
    <div className="stack" ref={reveal}>
      <Card title={dryRun ? 'Preview' : 'Imported'} actions={props.actions}>
        <Note tone={dryRun ? 'info' : 'good'}>
          {dryRun ? 'Nothing has changed yet.' : 'The changes are in force.'}
        </Note>
        <Figures
          figures={[
            { label: 'Rows read', value: formatNumber(rowCount) },
            { label: 'Products changed', value: formatNumber(changeCount) },
          ]}
        />
        <Warnings {...props.result} />
      </Card>
      {changeCount > 0 && (
        <Card
          title="Changes"
          description={changeCount > changes.length && `The first ${changes.length}.`}
          flush
        >
          <Table
            label="Changes"
            columns={COLUMNS}
            rows={changes}
            keyOf={({ productId }) => productId}
          />
        </Card>
      )}
    </div>
  );
}

/** Undefined is unchanged, and null is cleared. */
function termsOf(to: Partial<ProductTerms>): [label: string, value: ReactNode][] {
  const { price, vatRate, dimensions: size } = to;
  return [
    ['Price', typeof price === 'number' ? <Money amount={price} /> : price],
    ['VAT', typeof vatRate === 'number' ? `${percentText(vatRate)}%` : vatRate],
    ['Brand', to.brand],
    ['Product group', to.productGroup],
    ['Vendor', to.vendor],
    ['Barcode', to.barcode],
    ['Most in one cart', to.maxPerCart],
    ['Grams', to.weightGrams],
    ['Size', size && `${size.lengthMm} × ${size.widthMm} × ${size.heightMm} mm`],
    ['Image', to.imageUrl],
  ];
}
