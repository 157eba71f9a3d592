import type { Product, StockBreakdown, StockSummary } from '@holdfast/contracts';
import { Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { Money } from '../../money/money.tsx';
import { Button, Card, Field, formatNumber, Loaded } from '../../ui/index.ts';
import { heldBy, useGuest, type Guest } from './guest.ts';
import { Shopper } from './shopper.tsx';

/** Past this, units are drawn as a bar and not one by one. */
const MAX_TILES = 60;

interface ShelfProps {
  productId: string;
  products: StockSummary[];
  onChoose: (productId: string) => void;
}

export function Shelf({ productId, products, onChoose }: ShelfProps): ReactNode {
  const query = useLive<StockBreakdown>(path`/v1/admin/stock/${productId}`);
  const ann = useGuest('Ann', productId);
  const ben = useGuest('Ben', productId);
  const race = ({ productId, available }: StockBreakdown): void => {
    // Whoever is sent first nearly always wins.
    for (const guest of Math.random() < 0.5 ? [ann, ben] : [ben, ann]) {
      guest.action.mutate({ productId, hold: heldBy(guest, productId) + Math.max(1, available) });
    }
  };
  return (
    <Loaded query={query}>
      {(stock) => (
        <>
          <Card>
            <div className="shelf-head">
              <Field label="Product">
                <select value={productId} onChange={(event) => onChoose(event.target.value)}>
                  {!products.some((each) => each.productId === productId) && (
                    <option value={productId}>{stock.name}</option>
                  )}
                  {products.map((each) => (
                    <option key={each.productId} value={each.productId}>
                      {each.name}
                    </option>
                  ))}
                </select>
              </Field>
              <Button
                variant="primary"
                icon={Zap}
                busy={ann.action.isPending || ben.action.isPending}
                onClick={() => race(stock)}
              >
                {stock.available > 1
                  ? `Both reach for the last ${formatNumber(stock.available)}`
                  : 'Both reach for one more'}
              </Button>
            </div>
            <p className="shelf-count">
              <output aria-label="Available">{formatNumber(stock.available)}</output> available
              <Price productId={productId} />
              <Link href={path`/stock/${stock.productId}`} className="small">
                Why this number?
              </Link>
            </p>
            <Units stock={stock} ann={ann} ben={ben} />
          </Card>
          <div className="shoppers">
            <Shopper guest={ann} place="first" stock={stock} />
            <Shopper guest={ben} place="second" stock={stock} />
          </div>
        </>
      )}
    </Loaded>
  );
}

function Price({ productId }: { productId: string }): ReactNode {
  const { data, isPlaceholderData } = useLive<Product>(path`/v1/products/${productId}`);
  if (!data || isPlaceholderData) return null;
  return (
    <span>
      {data.price === null ? (
        '· no price'
      ) : (
        <>
          · <Money amount={data.price} /> each
        </>
      )}
    </span>
  );
}

function Units({ stock, ann, ben }: { stock: StockBreakdown; ann: Guest; ben: Guest }): ReactNode {
  const [first, second] = [heldBy(ann, stock.productId), heldBy(ben, stock.productId)];
  const places = [
    { place: 'shelf', label: 'On the shelf', units: stock.available },
    { place: 'first', label: `Held by ${ann.name}`, units: first },
    { place: 'second', label: `Held by ${ben.name}`, units: second },
    { place: 'others', label: 'Held by others', units: Math.max(0, stock.held - first - second) },
    { place: 'ordered', label: 'Ordered', units: stock.committed },
  ];
  const asTiles = places.reduce((sum, { units }) => sum + units, 0) <= MAX_TILES;
  return (
    <>
      <div className={asTiles ? 'unit-tiles' : 'unit-bar'} aria-hidden>
        {places.flatMap(({ place, units }) =>
          asTiles ? (
            Array.from({ length: units }, (_, index) => (
              <span key={`${place} ${index}`} data-place={place} />
            ))
          ) : (
            <span key={place} data-place={place} style={{ flexGrow: units }} />
          ),
        )}
      </div>
      <ul className="unit-legend">
        {places.map(({ place, label, units }) => (
          <li key={place} data-place={place}>
            {label} <strong>{formatNumber(units)}</strong>
          </li>
        ))}
      </ul>
    </>
  );
}
