import { useState, type ReactNode } from 'react';
import { api } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import { Entries } from '../../forms/entries.ts';
import { amountText } from '../../money/amounts.ts';
import { Button, Field, Form } from '../../ui/index.ts';

interface AmountFormProps {
  verb: string;
  route: string;
  token: string;
  currency: string;
  /** Shown until the shopper types another. */
  suggested: number;
}

/** Posts a bid, an offer or a counter-offer. */
export function AmountForm({
  verb,
  route,
  token,
  currency,
  suggested,
}: AmountFormProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const text = typed ?? amountText(suggested, currency);
  const send = useAction(() => {
    const amount = new Entries({ amount: text }, currency).amount('amount');
    return api(route, { method: 'POST', body: { amount }, token });
  });
  return (
    <Form onSubmit={() => send.mutate(undefined, { onSuccess: () => setTyped(null) })}>
      <div className="shopper-entry">
        <Field label={`Amount, in ${currency}`} error={send.error?.message}>
          <input
            required
            inputMode="decimal"
            autoComplete="off"
            value={text}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Field>
        <Button type="submit" busy={send.isPending}>
          {verb}
        </Button>
      </div>
    </Form>
  );
}
