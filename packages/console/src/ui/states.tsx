import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, Inbox, Info, LoaderCircle, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Tone } from './badge.tsx';

const NOTE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  info: Info,
  good: CircleCheck,
  warning: CircleAlert,
  bad: CircleAlert,
};

export function Note({ tone = 'info', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  const Icon = NOTE_ICONS[tone];
  return (
    <div className="note" data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon size={17} aria-hidden />
      <div>{children}</div>
    </div>
  );
}

export function ErrorNote({ error }: { error: Error | null }): ReactNode {
  return error && <Note tone="bad">{error.message}</Note>;
}

interface EmptyProps {
  title: string;
  icon?: LucideIcon;
  children?: ReactNode;
}

export function Empty({ title, icon: Icon = Inbox, children }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <Icon size={24} aria-hidden />
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="empty loading" role="status" aria-label="Loading" aria-busy>
      <LoaderCircle size={24} aria-hidden />
    </div>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}

/** Shows a read's data. While reads fail, the last data stays, under a warning that it is old. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const { data, error, errorUpdateCount } = query;
  // A read that has never succeeded forgets its error during each new try.
  const [lastError, setLastError] = useState(error);
  if (error && error !== lastError) setLastError(error);
  if (data === undefined || (query.isPlaceholderData && errorUpdateCount > 0)) {
    return errorUpdateCount > 0 && lastError ? <ErrorNote error={lastError} /> : <Loading />;
  }
  return (
    <>
      {error && <Note tone="warning">This may be out of date. {error.message}</Note>}
      {children(data)}
    </>
  );
}
