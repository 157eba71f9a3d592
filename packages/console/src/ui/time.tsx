import { useEffect, useState, type ReactNode } from 'react';
import { formatDuration, formatTime } from './wording.ts';

/** The time, renewed every second. */
export function useNowMs(): number {
  const [nowMs, setNowMs] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNowMs(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return nowMs;
}

export function Time({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={at}>
      {formatTime(at)}
    </time>
  );
}

/** "3 min ago" or "in 3 min", kept current. */
export function Ago({ at }: { at: string }): ReactNode {
  const ageMs = useNowMs() - Date.parse(at);
  const span = formatDuration(Math.abs(ageMs));
  const relative = ageMs > 0 ? `${span} ago` : `in ${span}`;
  return (
    <time dateTime={at} title={formatTime(at)}>
      {Math.abs(ageMs) < 2000 ? 'just now' : relative}
    </time>
  );
}
