import { useState, type ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import { Actions, Button, Dialog, ErrorNote, Field, Form } from '../../ui/index.ts';

export interface StakedProduct {
  productId: string;
  name: string;
  warehouses: { warehouseId: string; stakePercentage: number }[];
}

interface StakeDialogProps {
  product: StakedProduct;
  onClose: () => void;
}

export function StakeDialog({ product, onClose }: StakeDialogProps): ReactNode {
  const [percentage, setPercentage] = useState('');
  const change = useAction((stakePercentage: number | null) =>
    api(path`/v1/admin/products/${product.productId}`, {
      method: 'PATCH',
      body: { stakePercentage },
    }),
  );
  const save = (value: number | null): void => change.mutate(value, { onSuccess: onClose });
  const inForce = product.warehouses
    .map(({ warehouseId, stakePercentage }) => `${stakePercentage}% in ${warehouseId}`)
    .join(', ');
  return (
    <Dialog title={`Stake of ${product.name}`} onClose={onClose}>
      <p className="muted">
        The part of each warehouse’s sellable units that this shop may sell. Lowering it breaks no
        hold.
      </p>
      <Form onSubmit={() => save(Number(percentage))}>
        <Field label="Stake, in percent" hint={inForce && `It is now ${inForce}.`}>
          <input
            type="number"
            min={0}
            max={100}
            step="any"
            required
            value={percentage}
            onChange={(event) => setPercentage(event.target.value)}
          />
        </Field>
        <ErrorNote error={change.error} />
        <Actions>
          <Button onClick={() => save(null)}>Use each warehouse’s own</Button>
          <Button type="submit" variant="primary" busy={change.isPending}>
            Save
          </Button>
        </Actions>
      </Form>
    </Dialog>
  );
}
