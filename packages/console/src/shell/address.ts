import { useEffect, useEffectEvent, useState } from 'react';
import { useSearchParams } from 'wouter';
import { usePathname } from 'wouter/use-browser-location';

/** The id that ends the page's path, decoded once. The router's own `useParams` decodes in part. */
export function useSegment(): string {
  const segment = usePathname().replace(/\/$/, '').split('/').at(-1) ?? '';
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** State that lives in the address, so that a reload or a shared link keeps it. */
export function useAddressState(name: string): [string, (value: string) => void] {
  const [, setParameters] = useSearchParams();
  const set = (value: string): void => {
    const parameters = new URLSearchParams(location.search);
    if (value === '') parameters.delete(name);
    else parameters.set(name, value);
    setParameters(parameters, { replace: true });
  };
  return [new URLSearchParams(location.search).get(name) ?? '', set];
}

const SETTLE_MS = 150;

/** For what changes at each key or drag: the address, and so the reads, follow after a pause. */
export function useSettlingAddressState(name: string): {
  value: string;
  settled: string;
  set: (value: string) => void;
} {
  const [settled, settle] = useAddressState(name);
  const [draft, setDraft] = useState<string | null>(null);
  const finish = useEffectEvent((value: string) => {
    settle(value);
    setDraft(null);
  });
  useEffect(() => {
    if (draft === null) return undefined;
    const timer = setTimeout(() => finish(draft), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return { value: draft ?? settled, settled, set: setDraft };
}
