import type { CartView } from '@holdfast/contracts';
import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import { Badge, Button, ErrorNote, Field, Form } from '../../ui/index.ts';

export function Coupons({ cart, guest }: { cart: CartView; guest: string }): ReactNode {
  const [code, setCode] = useState('');
  const apply = useAction(() => api('/v1/cart/coupons', { method: 'POST', body: { code }, guest }));
  const remove = useAction((applied: string) =>
    api(path`/v1/cart/coupons/${applied}`, { method: 'DELETE', guest }),
  );
  return (
    <Form onSubmit={() => apply.mutate(undefined, { onSuccess: () => setCode('') })}>
      <div className="shopper-entry">
        <Field label="Coupon" error={apply.error?.message}>
          <input
            required
            autoComplete="off"
            value={code}
            onChange={(event) => {
              setCode(event.target.value);
              apply.reset();
            }}
          />
        </Field>
        <Button type="submit" busy={apply.isPending}>
          Apply
        </Button>
      </div>
      {cart.coupons.map(({ code: applied, refusal }) => (
        <div key={applied} className="row">
          <Button
            icon={X}
            aria-label={`Remove ${applied}`}
            onClick={() => remove.mutate(applied, { onSuccess: apply.reset })}
          >
            {applied}
          </Button>
          {refusal !== null && (
            <>
              <Badge tone="warning">No longer applies</Badge>
              <code className="muted">{refusal}</code>
            </>
          )}
        </div>
      ))}
      <ErrorNote error={remove.error} />
    </Form>
  );
}
