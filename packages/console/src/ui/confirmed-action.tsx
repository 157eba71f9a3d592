import type { LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useAction } from '../api/live.ts';
import { Button } from './button.tsx';
import { Actions, Dialog } from './dialog.tsx';
import { ErrorNote } from './states.tsx';

interface ConfirmedActionProps {
  label: string;
  /** Tells it apart from the same button in other rows. */
  subject?: string;
  icon?: LucideIcon;
  variant?: 'plain' | 'primary' | 'danger';
  disabled?: boolean;
  question: string;
  act: () => Promise<unknown>;
  /** What will happen. */
  children: ReactNode;
}

/** A button that asks first. A refusal shows in its dialog, which then stays open. */
export function ConfirmedAction(props: ConfirmedActionProps): ReactNode {
  const { label, subject, icon, variant = 'plain', disabled, question, act, children } = props;
  const [isOpen, setOpen] = useState(false);
  const action = useAction(act);
  const close = (): void => {
    setOpen(false);
    action.reset();
  };
  return (
    <>
      <Button
        variant={variant}
        icon={icon}
        disabled={disabled}
        aria-label={subject && `${label} ${subject}`}
        onClick={() => setOpen(true)}
      >
        {label}
      </Button>
      {isOpen && (
        <Dialog title={question} onClose={close}>
          <p>{children}</p>
          <ErrorNote error={action.error} />
          <Actions>
            <Button onClick={close}>Go back</Button>
            <Button
              variant={variant === 'danger' ? variant : 'primary'}
              busy={action.isPending}
              onClick={() => action.mutate(undefined, { onSuccess: close })}
            >
              {label}
            </Button>
          </Actions>
        </Dialog>
      )}
    </>
  );
}
