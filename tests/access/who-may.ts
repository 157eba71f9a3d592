/**
 * Who may do what, as docs/http-api.md tells it. It is written apart from the routes' own `access`,
 * so that a slip in either shows. A route that is not named here is for operators only.
 */
const CIRCLES = {
  probes: ['GET /health', 'GET /ready'],
  everyone: [
    'GET /v1/me',
    'GET /v1/availability',
    'GET /v1/products',
    'GET /v1/products/:id',
    'GET /v1/campaigns',
    'GET /v1/cart',
    'PATCH /v1/cart',
    'POST /v1/cart/items',
    'PUT /v1/cart/items/:productId',
    'DELETE /v1/cart/items/:productId',
    'DELETE /v1/cart/items',
    'POST /v1/cart/coupons',
    'POST /v1/cart/coupons/preview',
    'DELETE /v1/cart/coupons/:code',
    'PUT /v1/cart/points',
    'PUT /v1/cart/credit',
    'POST /v1/cart/restore',
    'POST /v1/cart/checkout',
    'GET /v1/orders',
    'GET /v1/credit',
    'GET /v1/points',
  ],
  customers: ['POST /v1/orders', 'POST /v1/cart/merge'],
  owner: [
    'GET /v1/orders/:id',
    'POST /v1/orders/:id/cancel',
    'POST /v1/orders/:id/payment',
    'GET /v1/payments/:id',
    'GET /v1/carts/:id',
  ],
  signers: ['POST /v1/warehouses/:id/notices', 'POST /v1/payments/stripe/webhook'],
};

export const NAMED_ROUTES = Object.values(CIRCLES).flat();

export const LET_IN = 'let in';
export const UNKNOWN = '401 UNAUTHENTICATED';
const FORBIDDEN = '403 FORBIDDEN';
const HIDDEN = '404 NOT_FOUND';

const VERDICTS = {
  probes: { impostor: LET_IN, guest: LET_IN, customer: LET_IN, operator: LET_IN },
  everyone: { impostor: UNKNOWN, guest: LET_IN, customer: LET_IN, operator: LET_IN },
  customers: { impostor: UNKNOWN, guest: UNKNOWN, customer: LET_IN, operator: LET_IN },
  owner: { impostor: UNKNOWN, guest: HIDDEN, customer: HIDDEN, operator: LET_IN },
  operators: { impostor: UNKNOWN, guest: UNKNOWN, customer: FORBIDDEN, operator: LET_IN },
  signers: { impostor: UNKNOWN, guest: UNKNOWN, customer: UNKNOWN, operator: UNKNOWN },
};

export type Standing = keyof typeof VERDICTS.everyone;

/** For a caller who does not own what the path names, and signs nothing. */
export function verdictFor(standing: Standing, route: string): string {
  const circle = Object.keys(CIRCLES).find((name) => CIRCLES[name].includes(route));
  return VERDICTS[circle ?? 'operators'][standing];
}
