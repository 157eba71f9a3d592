import type { CatalogEntry, Product } from '@holdfast/contracts';
import { FileUp, Tags } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { api, path } from '../../api/api.ts';
import { useAction, useLivePage } from '../../api/live.ts';
import { percentText } from '../../money/amounts.ts';
import { Money } from '../../money/money.tsx';
import { Badge, Button, Card, Empty, ErrorNote, Form, Loaded, PageHeader } from '../../ui/index.ts';
import { SearchField, Table, type Column } from '../../ui/index.ts';
import { ProductLink } from '../stock/product-link.tsx';
import { ProductDialog } from './product-dialog.tsx';

const COLUMNS: Column<Product>[] = [
  { heading: 'Product', cell: (product) => <ProductLink productId={product.id} {...product} /> },
  { heading: 'Brand', cell: ({ brand }) => brand ?? '–' },
  { heading: 'Group', cell: ({ productGroup }) => productGroup ?? '–' },
  { heading: 'Vendor', cell: ({ vendor }) => vendor ?? '–' },
  {
    heading: 'Price',
    numeric: true,
    cell: ({ price }) =>
      price === null ? (
        <Badge>No price</Badge>
      ) : (
        <strong>
          <Money amount={price} />
        </strong>
      ),
  },
  {
    heading: 'VAT',
    numeric: true,
    cell: ({ vatRate }) =>
      vatRate === null ? <span className="muted">Default</span> : `${percentText(vatRate)}%`,
  },
];

export function CatalogPage(): ReactNode {
  const { page, paging } = useLivePage<Product>('/v1/products', { query: { limit: 50 } });
  const [editing, edit] = useState<CatalogEntry | null>(null);
  const actions: Column<Product> = {
    heading: 'Actions',
    numeric: true,
    cell: (product) => (
      <Button aria-label={`Edit ${product.name}`} onClick={() => edit(product)}>
        Edit
      </Button>
    ),
  };
  return (
    <>
      <PageHeader
        title="Catalog"
        description="What each product costs. One with no price sells for nothing."
        actions={
          <Link href="/catalog/import" className="button">
            <FileUp size={16} aria-hidden />
            Import a file
          </Link>
        }
      />
      <Find onFound={edit} />
      <Card flush>
        <Loaded query={page}>
          {({ data }) => (
            <Table
              label="Catalog"
              columns={[...COLUMNS, actions]}
              rows={data}
              keyOf={({ id }) => id}
              paging={paging}
              empty={
                <Empty icon={Tags} title="No products yet">
                  They come from a <Link href="/warehouses">warehouse</Link>’s first count.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Card>
      {editing && <ProductDialog product={editing} onClose={() => edit(null)} />}
    </>
  );
}

function Find({ onFound }: { onFound: (product: Product) => void }): ReactNode {
  const [id, setId] = useState('');
  const find = useAction(() => api<Product>(path`/v1/products/${id}`));
  return (
    <Form onSubmit={() => id !== '' && find.mutate(undefined, { onSuccess: onFound })}>
      <SearchField label="Edit by its full SKU, barcode or id" value={id} onChange={setId} />
      <ErrorNote error={find.error} />
    </Form>
  );
}
