import './product.css';
import type { StockExplanation } from '@holdfast/contracts';
import { ArrowLeftRight, Percent } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { useSegment, useSettlingAddressState } from '../../shell/address.ts';
import { Button, Card, formatNumber, Loaded, PageHeader, Time } from '../../ui/index.ts';
import { StakeDialog } from '../stakes/stake-dialog.tsx';
import { BreakdownBar, BreakdownLegend } from '../stock/breakdown.tsx';
import { Batches, Notices } from './batches.tsx';
import { Holds, Orders } from './claims.tsx';
import { History } from './history.tsx';
import { MoveDialog } from './move-dialog.tsx';
import { Moves } from './moves.tsx';
import { Sum } from './sum.tsx';

export function ProductPage(): ReactNode {
  const productId = useSegment();
  const at = useSettlingAddressState('at');
  const explanation = useLive<StockExplanation>(path`/v1/admin/stock/${productId}`, {
    query: { at: at.settled },
    everyMs: at.settled === '' ? undefined : false,
  });
  // On the way back to now, the last moment stays on screen until the present has been read.
  const isPast = at.settled !== '' || explanation.isPlaceholderData;
  const [dialog, setDialog] = useState<'move' | 'stake' | null>(null);
  const close = (): void => setDialog(null);
  const stock = explanation.data;
  const actions = isPast ? (
    <Button variant="primary" onClick={() => at.set('')}>
      Back to now
    </Button>
  ) : (
    stock && (
      <>
        <Button icon={Percent} onClick={() => setDialog('stake')}>
          Set stake
        </Button>
        <Button icon={ArrowLeftRight} onClick={() => setDialog('move')}>
          Move stock
        </Button>
      </>
    )
  );
  return (
    <>
      <PageHeader
        title={stock?.name ?? productId}
        description={
          stock && (
            <>
              SKU {stock.sku} ·{' '}
              {isPast ? (
                <>
                  as it was on <Time at={stock.at} />
                </>
              ) : (
                'live'
              )}
            </>
          )
        }
        back={{ href: '/stock', label: 'Stock' }}
        actions={actions}
      />
      <Loaded query={explanation}>{(data) => <Answer stock={data} isPast={isPast} />}</Loaded>
      {(stock ?? isPast) && <History productId={productId} at={at.value} onChoose={at.set} />}
      {stock && (
        <>
          <div className="columns">
            <Sum stock={stock} />
            <div className="stack">
              <Holds holds={stock.holds} />
              <Orders orders={stock.orders} />
            </div>
          </div>
          <Batches batches={stock.batches} />
          <Notices notices={stock.notices} />
          {!isPast && <Moves productId={productId} />}
          {dialog === 'move' && <MoveDialog stock={stock} onClose={close} />}
          {dialog === 'stake' && <StakeDialog product={stock} onClose={close} />}
        </>
      )}
    </>
  );
}

function Answer({ stock, isPast }: { stock: StockExplanation; isPast: boolean }): ReactNode {
  const available = formatNumber(stock.available);
  return (
    <Card>
      <div className="answer">
        <div className="answer-number" data-tone={stock.available > 0 ? 'good' : 'bad'}>
          <strong>{available}</strong> available
        </div>
        <div>
          <h2 className="muted">
            Why {isPast ? 'was' : 'is'} it at {available}?
          </h2>
          <p>{stock.why}</p>
        </div>
      </div>
      <BreakdownBar stock={stock} />
      <BreakdownLegend stock={stock} />
    </Card>
  );
}
