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
    'GET /v1/categories',
    'GET /v1/categories/tree',
    'GET /v1/categories/slug/:slug',
    'GET /v1/categories/:id',
    'GET /v1/locations',
    'GET /v1/locations/tree',
    'GET /v1/locations/:id',
    'GET /v1/listings',
    'GET /v1/listings/:id',
    'GET /v1/listings/:id/bids',
    'GET /v1/listings/:id/images',
    'GET /v1/listings/:id/images/:imageId',
    'GET /v1/listings/:id/images/:imageId/:version',
    'GET /v1/files/:id',
    'GET /v1/files/:id/content',
    'GET /v1/premium-plans',
    'GET /v1/search',
  ],
  customers: [
    'POST /v1/orders',
    'POST /v1/cart/merge',
    'POST /v1/listings',
    'POST /v1/listings/:id/bids',
    'POST /v1/listings/:id/offers',
    'GET /v1/listings/:id/offers',
    'GET /v1/bids',
    'GET /v1/offers',
    'GET /v1/sales',
    'POST /v1/files',
    'GET /v1/files',
    'POST /v1/favorites',
    'GET /v1/favorites',
    'POST /v1/watchlists',
    'GET /v1/watchlists',
  ],
  owner: [
    'GET /v1/orders/:id',
    'POST /v1/orders/:id/cancel',
    'POST /v1/orders/:id/payment',
    'GET /v1/payments/:id',
    'POST /v1/payments/:id/pay',
    'GET /v1/carts/:id',
  ],
  signedInOwner: [
    'PATCH /v1/listings/:id',
    'DELETE /v1/listings/:id',
    'GET /v1/listings/:id/premium',
    'POST /v1/listings/:id/images',
    'PATCH /v1/listings/:id/images/:imageId',
    'DELETE /v1/listings/:id/images/:imageId',
    'GET /v1/listings/:id/bids/:bidId',
    'DELETE /v1/listings/:id/bids/:bidId',
    'GET /v1/offers/:id',
    'GET /v1/sales/:id',
    'POST /v1/sales/:id/ship',
    'DELETE /v1/files/:id',
  ],
  parties: ['accept', 'decline', 'counter', 'withdraw'].map(
    (step) => `POST /v1/offers/:id/${step}`,
  ),
  ownerAlone: [
    'POST /v1/listings/:id/premium',
    'GET /v1/favorites/:id',
    'DELETE /v1/favorites/:id',
    'GET /v1/watchlists/:id',
    'PATCH /v1/watchlists/:id',
    'DELETE /v1/watchlists/:id',
    'GET /v1/watchlists/:id/items',
    'POST /v1/watchlists/:id/items',
    'DELETE /v1/watchlists/:id/items/:itemId',
    'POST /v1/watchlists/:id/items/remove',
    'POST /v1/watchlists/:id/items/move',
    'POST /v1/watchlists/:id/items/move-to-cart',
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
  signedInOwner: { impostor: UNKNOWN, guest: UNKNOWN, customer: HIDDEN, operator: LET_IN },
  parties: { impostor: UNKNOWN, guest: UNKNOWN, customer: HIDDEN, operator: FORBIDDEN },
  ownerAlone: { impostor: UNKNOWN, guest: UNKNOWN, customer: HIDDEN, operator: HIDDEN },
  operators: { impostor: UNKNOWN, guest: UNKNOWN, customer: FORBIDDEN, operator: LET_IN },
  signers: { impostor: UNKNOWN, guest: UNKNOWN, customer: UNKNOWN, operator: UNKNOWN },
};

export type Standing = keyof typeof VERDICTS.everyone;

/** For a caller who does not own what the path names, and signs nothing. */
export function verdictFor(standing: Standing, route: string): string {
  const circle = Object.keys(CIRCLES).find((name) => CIRCLES[name].includes(route));
  return VERDICTS[circle ?? 'operators'][standing];
}
