import type { MoveResult, MoveTarget, StockBreakdown } from '@holdfast/contracts';
import { useState, type ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import {
  Actions,
  Button,
  count,
  Dialog,
  ErrorNote,
  Field,
  Form,
  formatNumber,
  Note,
} from '../../ui/index.ts';
import { OrderLink } from '../orders/statuses.tsx';
import { batchKey, batchName, STATE_NAMES, type Batch } from './states.ts';

const TARGETS = Object.keys(STATE_NAMES) as MoveTarget[];
const SOURCES = TARGETS.filter((state) => state !== 'writtenOff');

interface MoveDialogProps {
  stock: StockBreakdown;
  onClose: () => void;
}

export function MoveDialog({ stock, onClose }: MoveDialogProps): ReactNode {
  const [draft, setDraft] = useState(() => ({
    batch: stock.batches.map(batchKey)[0],
    from: 'sellable',
    to: 'damaged',
    quantity: '',
    reason: '',
    idempotencyKey: newKey(),
  }));
  // An unchanged form keeps its key, so sending it again after a timeout moves the units once.
  const bind = (field: keyof typeof draft): object => ({
    value: draft[field],
    required: true,
    onChange: ({ target }: { target: { value: string } }) => {
      setDraft({ ...draft, [field]: target.value, idempotencyKey: newKey() });
      if (move.isError) move.reset();
    },
  });
  const { from, to, reason } = draft;
  const quantity = Number(draft.quantity);
  const batch = stock.batches.find((candidate) => batchKey(candidate) === draft.batch);
  const move = useAction(({ warehouseId, batchId }: Batch) =>
    api<MoveResult>(path`/v1/admin/stock/${stock.productId}/moves`, {
      method: 'POST',
      headers: { 'Idempotency-Key': draft.idempotencyKey },
      body: { warehouseId, batchId, from, to, quantity, reason },
    }),
  );
  const lacking = batch && from === 'sellable' ? claimsLeftShort(batch, quantity) : 0;

  return (
    <Dialog title="Move stock" onClose={onClose}>
      {move.data ? (
        <Moved result={move.data} onClose={onClose} />
      ) : (
        <Form onSubmit={() => batch && move.mutate(batch)}>
          <Field label="Batch" hint={batch ? describeBatch(batch) : 'That batch is gone.'}>
            <select {...bind('batch')}>
              {!batch && <option value="" />}
              {stock.batches.map((option) => (
                <option key={batchKey(option)} value={batchKey(option)}>
                  {batchName(option)}
                </option>
              ))}
            </select>
          </Field>
          <div className="fields">
            <Field label="From">
              <select {...bind('from')}>{SOURCES.map(stateOption)}</select>
            </Field>
            <Field label="To">
              <select {...bind('to')}>{TARGETS.map(stateOption)}</select>
            </Field>
            <Field label="Units">
              <input type="number" min={1} step={1} {...bind('quantity')} />
            </Field>
          </div>
          <Field label="Reason" hint="It is kept in the log, with who you are.">
            <input {...bind('reason')} />
          </Field>
          {lacking > 0 && !move.isPending && (
            <Note tone="warning">
              This takes {count(lacking, 'unit')} that carts or orders count on.
            </Note>
          )}
          <ErrorNote error={move.error} />
          <Actions>
            <Button onClick={onClose}>Cancel</Button>
            <Button type="submit" variant="primary" busy={move.isPending}>
              Move
            </Button>
          </Actions>
        </Form>
      )}
    </Dialog>
  );
}

function Moved({ result, onClose }: { result: MoveResult; onClose: () => void }): ReactNode {
  const { quantity, to, stock, endangered } = result;
  return (
    <>
      <Note tone="good">
        Moved {count(quantity, 'unit')} to {STATE_NAMES[to].toLowerCase()}. That leaves{' '}
        {formatNumber(stock.available)} available.
      </Note>
      {endangered.quantity > 0 && (
        <Note tone="warning">
          The batch now lacks {count(endangered.quantity, 'promised unit')}. These have a claim on
          it:
          <ul>
            {endangered.orders.map(({ orderId, quantity }) => (
              <li key={orderId}>
                Order <OrderLink id={orderId} />, {count(quantity, 'unit')}
              </li>
            ))}
            {endangered.carts.map(({ cartId, quantity }) => (
              <li key={cartId}>
                Cart <code>{cartId}</code>, {count(quantity, 'unit')}
              </li>
            ))}
            {!endangered.complete && <li>Others, too many to list</li>}
          </ul>
        </Note>
      )}
      <Actions>
        <Button variant="primary" autoFocus onClick={onClose}>
          Done
        </Button>
      </Actions>
    </>
  );
}

function stateOption(state: MoveTarget): ReactNode {
  return (
    <option key={state} value={state}>
      {STATE_NAMES[state]}
    </option>
  );
}

function describeBatch({ orderable, unallocatable, held, committed }: Batch): string {
  const promised = formatNumber(held + committed);
  return `${count(orderable - unallocatable, 'sellable unit')}, with ${promised} held or committed.`;
}

function claimsLeftShort(batch: Batch, quantity: number): number {
  const sellable = batch.orderable - batch.unallocatable;
  const unclaimed = Math.max(0, sellable - batch.held - batch.committed);
  return Math.min(quantity, sellable) - unclaimed;
}

/** `crypto.randomUUID` is missing on a page that came over plain HTTP from another machine. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
