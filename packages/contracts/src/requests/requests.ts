import { z } from 'zod';
import { cart, directOrderOptions, requestedLines } from '../api/cart.ts';
import { notice, noticeReceipt } from '../api/notice.ts';
import { storeCredit } from '../api/credit.ts';
import { orderTimeline } from '../api/order-timeline.ts';
import { checkoutOptions, order, orderFilter } from '../api/order.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { alternative, catalogEntry, productAvailability } from '../api/product.ts';
import { managedProduct, productChanges } from '../api/product.ts';
import { buyer } from '../api/quote.ts';
import { competitorCount, productStakes } from '../api/stake-report.ts';
import { moveRequest, moveResult, stockMove } from '../api/stock-moves.ts';
import { stockExplanation, stockHistory, stockSearch, stockSummary } from '../api/stock.ts';
import { stockBreakdown, warehouseSyncStatus } from '../api/stock.ts';
import { submissionQueue, warehouseStatus } from '../api/warehouse-traffic.ts';
import { owner } from '../events/parts.ts';
import type { ServiceName } from '../services.ts';
import { epochMs, identifier, LIMITS } from '../values.ts';
import { ERASURE_COMMANDS, ERASURE_QUERIES } from './erasure-requests.ts';
import { AUDIT_QUERIES } from './audit-requests.ts';
import { CATALOG_COMMANDS, CATALOG_QUERIES } from './catalog-requests.ts';
import { CHECKOUT_COMMANDS, CHECKOUT_QUERIES } from './checkout-requests.ts';
import { PROMOTION_COMMANDS, PROMOTION_QUERIES } from './promotion-requests.ts';
import { SETTLEMENT_COMMANDS, SETTLEMENT_QUERIES } from './settlement-requests.ts';
import { PAYMENT_COMMANDS, PAYMENT_QUERIES } from './payment-requests.ts';
import { LISTING_COMMANDS, LISTING_QUERIES } from './listing-requests.ts';
import { TAXONOMY_COMMANDS, TAXONOMY_QUERIES } from './taxonomy-requests.ts';
import { COLLECTION_COMMANDS, COLLECTION_QUERIES } from './collection-requests.ts';
import { BARGAINING_COMMANDS, BARGAINING_QUERIES } from './bargaining-requests.ts';
import { SALE_COMMANDS, SALE_QUERIES } from './sale-requests.ts';
import { MEDIA_COMMANDS, MEDIA_QUERIES } from './media-requests.ts';
import { SEARCH_QUERIES } from './search-requests.ts';
import { FILE_COMMANDS, FILE_QUERIES } from './file-requests.ts';
import { WEBHOOK_COMMANDS, WEBHOOK_QUERIES } from './webhook-requests.ts';

interface RequestDefinition {
  service: ServiceName;
  input: z.ZodType;
  output: z.ZodType;
}

const ofOwner = z.object({ owner });
/** A null owner is an operator, who may see anyone's. */
const seenBy = z.object({ owner: owner.nullable() });
const productIds = z.array(identifier).max(LIMITS.lines);
const syncStatuses = z.array(warehouseSyncStatus);

/** Requests that change something. In those for commerce, a SKU or barcode may stand for an id. */
export const COMMANDS = {
  ...FILE_COMMANDS,
  ...ERASURE_COMMANDS,
  ...WEBHOOK_COMMANDS,
  ...LISTING_COMMANDS,
  ...TAXONOMY_COMMANDS,
  ...COLLECTION_COMMANDS,
  ...BARGAINING_COMMANDS,
  ...SALE_COMMANDS,
  ...MEDIA_COMMANDS,
  ...CATALOG_COMMANDS,
  ...CHECKOUT_COMMANDS,
  ...PROMOTION_COMMANDS,
  ...SETTLEMENT_COMMANDS,
  ...PAYMENT_COMMANDS,
  ADD_TO_CART: {
    service: 'commerce',
    input: buyer.extend({ items: requestedLines }),
    output: cart,
  },
  SET_CART_ITEM: {
    service: 'commerce',
    input: buyer.extend({
      productId: identifier,
      quantity: z.int().min(0).max(LIMITS.unitsInLine),
    }),
    output: cart,
  },
  /** A null product empties the cart. */
  REMOVE_FROM_CART: {
    service: 'commerce',
    input: buyer.extend({ productId: identifier.nullable() }),
    output: cart,
  },
  RESTORE_CART: { service: 'commerce', input: buyer, output: cart },
  MERGE_CARTS: { service: 'commerce', input: buyer.extend({ guest: owner }), output: cart },
  PURCHASE_CART: {
    service: 'commerce',
    input: buyer.extend({ options: checkoutOptions }),
    output: order,
  },
  PLACE_ORDER: {
    service: 'commerce',
    input: buyer.extend({ items: requestedLines, options: directOrderOptions }),
    output: order,
  },
  /** Waits a second for the warehouse's answer; past that, `cancellation` is `pending`. */
  CANCEL_ORDER: {
    service: 'commerce',
    input: seenBy.extend({ orderId: identifier }),
    output: order,
  },
  CHANGE_PRODUCT: {
    service: 'commerce',
    input: z.object({ productId: identifier, changes: productChanges }),
    output: managedProduct,
  },
  /** Waits a few seconds for the pulls; past that, `pullPending` is true. Null means all. */
  SYNC_INVENTORY: {
    service: 'warehouse-sync',
    input: z.object({ warehouseId: identifier.nullable() }),
    output: syncStatuses,
  },
  RECORD_NOTICE: {
    service: 'warehouse-sync',
    input: z.object({ warehouseId: identifier, notice }),
    output: noticeReceipt,
  },
  MOVE_STOCK: {
    service: 'inventory',
    input: z.object({ productId: identifier, move: moveRequest, by: z.string().max(300) }),
    output: moveResult,
  },
  /** Queues the order's refused submissions again. */
  RETRY_ORDER: {
    service: 'order-submission',
    input: z.object({ orderId: identifier }),
    output: z.object({ submissionIds: z.array(z.string()) }),
  },
} as const satisfies Record<string, RequestDefinition>;

/** Requests that change nothing. */
export const QUERIES = {
  ...AUDIT_QUERIES,
  ...FILE_QUERIES,
  ...ERASURE_QUERIES,
  ...WEBHOOK_QUERIES,
  ...LISTING_QUERIES,
  ...TAXONOMY_QUERIES,
  ...COLLECTION_QUERIES,
  ...BARGAINING_QUERIES,
  ...SALE_QUERIES,
  ...MEDIA_QUERIES,
  ...SEARCH_QUERIES,
  ...CATALOG_QUERIES,
  ...CHECKOUT_QUERIES,
  ...PROMOTION_QUERIES,
  ...SETTLEMENT_QUERIES,
  ...PAYMENT_QUERIES,
  GET_CART: { service: 'commerce', input: buyer, output: cart },
  GET_ORDER: { service: 'commerce', input: seenBy.extend({ orderId: identifier }), output: order },
  /** Newest first. */
  LIST_ORDERS: {
    service: 'commerce',
    input: seenBy.extend({ ...pageRequest.shape, status: orderFilter.optional() }),
    output: pageOf(order),
  },
  /** Each gives its own log's part of an order's timeline. */
  GET_ORDER_STEPS: {
    service: 'commerce',
    input: z.object({ orderId: identifier }),
    output: orderTimeline,
  },
  GET_SUBMISSION_STEPS: {
    service: 'order-submission',
    input: z.object({ orderId: identifier }),
    output: orderTimeline,
  },
  GET_STORE_CREDIT: {
    service: 'commerce',
    input: ofOwner.extend(pageRequest.shape),
    output: storeCredit,
  },
  /** By id, SKU or barcode, in the order asked; null for an unknown one. */
  FIND_PRODUCTS: {
    service: 'commerce',
    input: z.object({ productIds }),
    output: z.array(catalogEntry.nullable()),
  },
  LIST_PRODUCTS: { service: 'commerce', input: pageRequest, output: pageOf(catalogEntry) },
  /** By id only, in the order asked; null for an unknown one. */
  GET_AVAILABILITY: {
    service: 'inventory',
    input: z.object({ productIds }),
    output: z.array(productAvailability.nullable()),
  },
  /** By id only. */
  GET_STOCK: {
    service: 'inventory',
    input: z.object({ productId: identifier }),
    output: stockBreakdown,
  },
  /** By id only. Without a time, it explains the present. */
  EXPLAIN_STOCK: {
    service: 'inventory',
    input: z.object({ productId: identifier, atMs: epochMs.optional() }),
    output: stockExplanation,
  },
  /** By id only. */
  GET_STOCK_HISTORY: {
    service: 'inventory',
    input: z.object({
      productId: identifier,
      fromMs: epochMs.optional(),
      toMs: epochMs.optional(),
      points: z.int().min(2).max(LIMITS.historyPoints),
    }),
    output: stockHistory,
  },
  /** In the order of their ids. */
  LIST_STOCK: { service: 'inventory', input: stockSearch, output: pageOf(stockSummary) },
  /** The owners of the carts that hold a product; null past `LIMITS.listedHolders`. */
  LIST_HOLDERS: {
    service: 'inventory',
    input: z.object({ productId: identifier }),
    output: z.array(z.string()).nullable(),
  },
  /** By id only. */
  FIND_ALTERNATIVES: {
    service: 'inventory',
    input: z.object({ productId: identifier }),
    output: z.array(alternative),
  },
  /** Newest first. */
  LIST_MOVES: {
    service: 'inventory',
    input: pageRequest.extend({ productId: identifier }),
    output: pageOf(stockMove),
  },
  GET_STAKE_REPORT: {
    service: 'inventory',
    input: pageRequest.extend({ competitors: competitorCount.optional() }),
    output: pageOf(productStakes),
  },
  LIST_WAREHOUSES: {
    service: 'warehouse-sync',
    input: z.object({}),
    output: z.array(warehouseStatus),
  },
  LIST_SUBMISSION_QUEUES: {
    service: 'order-submission',
    input: z.object({}),
    output: z.array(submissionQueue),
  },
} as const satisfies Record<string, RequestDefinition>;

export const REQUESTS = { ...COMMANDS, ...QUERIES };

export type CommandType = keyof typeof COMMANDS;
export type QueryType = keyof typeof QUERIES;
export type RequestType = keyof typeof REQUESTS;
export type Input<Type extends RequestType> = z.output<(typeof REQUESTS)[Type]['input']>;
export type Output<Type extends RequestType> = z.output<(typeof REQUESTS)[Type]['output']>;
