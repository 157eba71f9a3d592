import './demo.css';
import type { Page, StockSummary } from '@holdfast/contracts';
import { Store } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useLive } from '../../api/live.ts';
import { useAddressState } from '../../shell/address.ts';
import { Card, Empty, Loaded, Note, PageHeader } from '../../ui/index.ts';
import { Shelf } from './shelf.tsx';

export function DemoPage(): ReactNode {
  const products = useLive<Page<StockSummary>>('/v1/admin/stock', {
    query: { limit: 100 },
    everyMs: false,
  });
  return (
    <>
      <PageHeader
        title="Demo shop"
        description="Two shoppers want the same units. However they race, no unit is promised twice."
        actions={<Link href="/demo/marketplace">Search, bid and haggle in the marketplace</Link>}
      />
      <Note tone="warning">
        <strong>Orders placed here are real.</strong> A cart holds your shop's stock, and a checkout
        goes to your warehouse. You can cancel one under <Link href="/orders">Orders</Link>.
      </Note>
      <Loaded query={products}>{({ data }) => <Shop products={data} />}</Loaded>
    </>
  );
}

function Shop({ products }: { products: StockSummary[] }): ReactNode {
  const [chosen, choose] = useAddressState('product');
  // Picked once, so that the product stays when it sells out.
  const [scarcest] = useState(() =>
    products
      .filter(({ available }) => available > 0)
      .sort((a, b) => a.available - b.available)
      .at(0),
  );
  const productId = chosen || (scarcest ?? products[0])?.productId;
  if (productId === undefined) {
    return (
      <Card flush>
        <Empty icon={Store} title="There is nothing to sell yet">
          Products come from a <Link href="/warehouses">warehouse</Link>'s first count.
        </Empty>
      </Card>
    );
  }
  return <Shelf productId={productId} products={products} onChoose={choose} />;
}
