import './shell.css';
import { useMutation } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { signIn, takeTicket, useSession } from '../api/session.ts';
import { Loading } from '../ui/index.ts';
import { Layout } from './layout.tsx';
import { SignIn } from './sign-in.tsx';

export function Console(): ReactNode {
  const session = useSession();
  const { mutate: redeem, isPending, error } = useMutation({ mutationFn: signIn });
  useEffect(() => {
    const followLink = (): void => {
      const ticket = takeTicket();
      if (ticket !== null) redeem({ ticket });
    };
    followLink();
    addEventListener('hashchange', followLink);
    return () => removeEventListener('hashchange', followLink);
  }, [redeem]);

  if (session.isLoading || isPending) return <Loading />;
  const operator = session.data?.operator;
  return operator ? <Layout operator={operator} /> : <SignIn reason={error ?? session.error} />;
}
