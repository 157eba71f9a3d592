import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { ApiError } from '../api/api.ts';
import { signIn } from '../api/session.ts';
import { Button, ErrorNote, Field, Form } from '../ui/index.ts';
import { Brand } from './brand.tsx';

export function SignIn({ reason }: { reason: Error | null }): ReactNode {
  const [secret, setSecret] = useState('');
  const attempt = useMutation({ mutationFn: signInWith, gcTime: 0 });
  return (
    <main className="sign-in">
      <title>Sign in · Holdfast</title>
      <Brand />
      <div className="card card-body stack">
        <h1>Sign in to the console</h1>
        <Form onSubmit={() => attempt.mutate(secret.trim())}>
          <Field label="Operator key" hint="Or a token with the role “admin”.">
            <input
              type="password"
              autoComplete="current-password"
              autoFocus
              required
              value={secret}
              onChange={(event) => setSecret(event.target.value)}
            />
          </Field>
          <ErrorNote error={attempt.isIdle ? reason : attempt.error} />
          <Button type="submit" variant="primary" busy={attempt.isPending}>
            Sign in
          </Button>
        </Form>
      </div>
      <p className="muted small">
        On the shop’s machine, <code>holdfast console</code> prints a link that signs you in.
      </p>
    </main>
  );
}

/** What was wrong with it as a token is no help to someone who mistyped the key. */
function signInWith(secret: string): Promise<void> {
  return signIn({ secret }).catch((error: unknown) => {
    const isToken = secret.split('.').length === 3;
    const isRefused = error instanceof ApiError && error.status === 401;
    throw isRefused && !isToken ? new Error('That is not this shop’s operator key.') : error;
  });
}
