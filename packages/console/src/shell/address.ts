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
