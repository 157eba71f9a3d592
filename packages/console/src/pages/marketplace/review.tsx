import type { ListingView } from '@holdfast/contracts';
import { Check, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import { Actions, Button, ConfirmedAction, Dialog, ErrorNote } from '../../ui/index.ts';
import { Field, Form } from '../../ui/index.ts';

export function review(id: string, decision: 'approve' | 'deny', reason = ''): Promise<unknown> {
  const body = { decision, ...(reason !== '' && { reason }) };
  return api(path`/v1/listings/${id}/review`, { method: 'POST', body });
}

export function Review({ listing }: { listing: ListingView }): ReactNode {
  const { id, title, status } = listing;
  const [isDenying, setDenying] = useState(false);
  if (status !== 'pending_review') return null;
  return (
    <>
      <Button icon={X} aria-label={`Deny ${title}`} onClick={() => setDenying(true)}>
        Deny
      </Button>
      <ConfirmedAction
        label="Approve"
        subject={title}
        icon={Check}
        variant="primary"
        question={`Approve ${title}?`}
        act={() => review(id, 'approve')}
      >
        Everyone can then find it.
      </ConfirmedAction>
      {isDenying && <Denial listing={listing} onClose={() => setDenying(false)} />}
    </>
  );
}

function Denial({ listing, onClose }: { listing: ListingView; onClose: () => void }): ReactNode {
  const [reason, setReason] = useState('');
  const deny = useAction(() => review(listing.id, 'deny', reason.trim()));
  return (
    <Dialog title={`Deny ${listing.title}?`} onClose={onClose}>
      <Form onSubmit={() => deny.mutate(undefined, { onSuccess: onClose })}>
        <Field label="Reason" hint="For the seller to read. It may be left empty.">
          <input
            autoComplete="off"
            value={reason}
            onChange={(event) => setReason(event.target.value)}
          />
        </Field>
        <ErrorNote error={deny.error} />
        <Actions>
          <Button onClick={onClose}>Go back</Button>
          <Button type="submit" variant="danger" busy={deny.isPending}>
            Deny
          </Button>
        </Actions>
      </Form>
    </Dialog>
  );
}
