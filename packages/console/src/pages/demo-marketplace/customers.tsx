import { LogOut } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import { DEMO_CUSTOMERS_KEY } from '../../api/session.ts';
import { Button, Card, Field, Form } from '../../ui/index.ts';

const SHOPPERS = [
  { name: 'Ann', place: 'first' },
  { name: 'Ben', place: 'second' },
] as const;

export interface Customer {
  name: string;
  /** The `sub` of the token. */
  id: string;
  token: string;
}

export interface Seat {
  name: string;
  /** Picks the shopper's colour. */
  place: string;
  /** Undefined until a token is given. */
  customer: Customer | undefined;
  signIn: (token: string) => Promise<void>;
  signOut: () => void;
}

/** The gateway cannot sign a customer's token, so the operator brings one for each shopper. */
export function useSeats(): Seat[] {
  const [customers, setCustomers] = useState(storedCustomers);
  const keep = (name: string, ...added: Customer[]): void => {
    const kept = [...storedCustomers().filter((other) => other.name !== name), ...added];
    sessionStorage.setItem(DEMO_CUSTOMERS_KEY, JSON.stringify(kept));
    setCustomers(kept);
  };
  return SHOPPERS.map(({ name, place }) => ({
    name,
    place,
    customer: customers.find((customer) => customer.name === name),
    signIn: async (token) => keep(name, { name, token, id: await customerIdOf(token) }),
    signOut: () => keep(name),
  }));
}

function storedCustomers(): Customer[] {
  return JSON.parse(sessionStorage.getItem(DEMO_CUSTOMERS_KEY) ?? '[]') as Customer[];
}

/** Scripts can read what the tab stores, so it takes nothing that has more rights than a buyer. */
async function customerIdOf(token: string): Promise<string> {
  if (!/^[!-~]+$/.test(token)) throw new Error('Expected a token, as the command prints it.');
  const { id, roles } = await api<{ id: string | null; roles: string[] }>('/v1/me', { token });
  if (id === null || roles.includes('admin') || roles.includes('moderator')) {
    throw new Error("That is an operator's or a moderator's. Give a token that has no role.");
  }
  if (storedCustomers().some((other) => other.id === id)) {
    throw new Error(`The other shopper is ${id} already. Give another customer's token.`);
  }
  return id;
}

interface SeatCardProps {
  seat: Seat;
  children: (customer: Customer) => ReactNode;
}

export function SeatCard({ seat, children }: SeatCardProps): ReactNode {
  const { name, place, customer, signOut } = seat;
  const title = (
    <span className="shopper-name" data-place={place}>
      <span aria-hidden>{name.charAt(0)}</span>
      {name}
    </span>
  );
  const leave = customer && (
    <Button variant="quiet" icon={LogOut} aria-label={`Sign ${name} out`} onClick={signOut} />
  );
  return (
    <Card title={title} actions={leave}>
      {customer ? children(customer) : <TokenForm seat={seat} />}
    </Card>
  );
}

function TokenForm({ seat }: { seat: Seat }): ReactNode {
  const [token, setToken] = useState('');
  const signIn = useAction(() => seat.signIn(token.trim()));
  return (
    <Form onSubmit={() => signIn.mutate()}>
      <p className="muted">Only customers trade here. Paste what this prints:</p>
      <pre>npm run -s holdfast -- token --sub {seat.name.toLowerCase()}</pre>
      <div className="shopper-entry">
        <Field label="Token" error={signIn.error?.message}>
          <input
            type="password"
            required
            autoComplete="off"
            value={token}
            onChange={(event) => setToken(event.target.value)}
          />
        </Field>
        <Button type="submit" busy={signIn.isPending}>
          Sign in
        </Button>
      </div>
    </Form>
  );
}
