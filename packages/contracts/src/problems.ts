import { z } from 'zod';

/** Every stable error code, with its HTTP status. */
export const PROBLEM_STATUS = {
  INVALID_REQUEST: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  UNKNOWN_PRODUCT: 404,
  UNKNOWN_COUPON: 404,
  METHOD_NOT_ALLOWED: 405,
  INSUFFICIENT_STOCK: 409,
  ALREADY_IN_CART: 409,
  MAX_PER_CART_EXCEEDED: 409,
  BARCODE_TAKEN: 409,
  CART_EMPTY: 409,
  NOT_CANCELLABLE: 409,
  NOT_RETRYABLE: 409,
  NOT_MARKABLE: 409,
  COUNT_OUTDATED: 409,
  TOO_MANY_WEBHOOKS: 409,
  LOG_DIVERGED: 409,
  JOB_RUNNING: 409,
  AMOUNT_TOO_LARGE: 409,
  PRICE_CHANGED: 409,
  BELOW_MINIMUM_ORDER: 409,
  PROMOTION_EXHAUSTED: 409,
  CODE_TAKEN: 409,
  TOO_MANY_CAMPAIGNS: 409,
  COUPON_INACTIVE: 409,
  COUPON_NOT_STARTED: 409,
  COUPON_EXPIRED: 409,
  COUPON_BELOW_MINIMUM: 409,
  COUPON_NOT_APPLICABLE: 409,
  COUPON_NEEDS_SIGN_IN: 409,
  COUPON_USED_UP: 409,
  COUPON_CUSTOMER_LIMIT_REACHED: 409,
  COUPON_DAILY_LIMIT_REACHED: 409,
  COUPON_BUDGET_SPENT: 409,
  COUPON_NOT_STACKABLE: 409,
  TOO_MANY_COUPONS: 409,
  INSUFFICIENT_POINTS: 409,
  INSUFFICIENT_CREDIT: 409,
  NOT_PAYABLE: 409,
  AMOUNT_NOT_CHARGEABLE: 409,
  REFUSED_BY_SHOP: 409,
  NOT_ENABLED: 404,
  ALREADY_EXISTS: 409,
  IN_USE: 409,
  LIMIT_REACHED: 409,
  OWN_LISTING: 409,
  WRONG_LISTING_STATE: 409,
  NOT_FOR_SALE: 409,
  AUCTION_NOT_OPEN: 409,
  BID_TOO_LOW: 409,
  OFFERS_NOT_ACCEPTED: 409,
  OFFER_ALREADY_OPEN: 409,
  OFFER_NOT_OPEN: 409,
  NOT_SHIPPABLE: 409,
  PAYLOAD_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  IDEMPOTENCY_KEY_REUSED: 422,
  RATE_LIMITED: 429,
  INTERNAL_ERROR: 500,
  UNAVAILABLE: 503,
} as const;

export type ProblemCode = keyof typeof PROBLEM_STATUS;

export const fieldError = z.object({ field: z.string(), message: z.string() });

export const problemSchema = z.looseObject({
  code: z.enum(Object.keys(PROBLEM_STATUS) as ProblemCode[]),
  detail: z.string(),
  errors: z.array(fieldError).optional(),
  productId: z.string().optional(),
  available: z.int().optional(),
  couponCode: z.string().optional(),
  campaignId: z.string().optional(),
  minTotal: z.int().optional(),
});

/** Why a request was not carried out. The gateway turns it into RFC 9457 problem details. */
export type Problem = z.infer<typeof problemSchema>;

/** A refusal is expected, so it has no stack, which would cost more than all the rest of it. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(problem.detail);
    Error.stackTraceLimit = stackTraceLimit;
    this.problem = problem;
    this.name = 'ProblemError';
  }
}

export function invalidField(field: string, message: string): Problem {
  return { code: 'INVALID_REQUEST', detail: `${field}: ${message}`, errors: [{ field, message }] };
}

export function insufficientStock(facts: {
  productId: string;
  batchId?: string | undefined;
  requested: number;
  available: number;
}): Problem {
  const { productId, batchId, requested, available } = facts;
  const batch = batchId === undefined ? '' : ` in batch ${JSON.stringify(batchId)}`;
  const wanted = `${requested} of ${JSON.stringify(productId)}${batch}`;
  const detail = `There is not enough stock for ${wanted}: ${available} available.`;
  return { code: 'INSUFFICIENT_STOCK', detail, ...facts };
}

export function unknownProduct(productId: string): Problem {
  const detail = `No product has the id, SKU or barcode ${JSON.stringify(productId)}.`;
  return { code: 'UNKNOWN_PRODUCT', detail, productId };
}
