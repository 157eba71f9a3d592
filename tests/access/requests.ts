import { expect } from '@jest/globals';
import { ROUTES } from '../../services/gateway/src/routes/routes.ts';
import { receiverUrl } from './shared-shop.ts';

/** Deletions go last, and those of a whole after its parts', so that each route finds what it names. */
const turnOf = ({ method, path }) => (method === 'DELETE' ? 100 - path.split('/').length : 0);
export const WALK = ROUTES.toSorted((one, other) => turnOf(one) - turnOf(other));

export const card = () => ({ paymentMethodId: 'pm_card_visa', returnUrl: receiverUrl });

/** The id in an answer that must be a success. */
export async function made(request): Promise<string> {
  const { status, body } = await request;
  expect({ body, isMade: status < 300 }).toMatchObject({ isMade: true });
  return body.id;
}
