import { orderIdOf, type OrderView, type Settings } from '@holdfast/contracts';
import type { Reader, Service } from '@holdfast/runtime/rules';
import { audits, findCartIds, findPlaced } from './audit/audits.ts';
import { carts } from './carts/carts.ts';
import { addToCart, mergeCarts, removeFromCart } from './carts/change-cart.ts';
import { restoreCart, setCartItem } from './carts/change-cart.ts';
import { onHoldEnded, onHoldGranted, onHoldRefused } from './carts/mirror-holds.ts';
import { showCart } from './carts/show-cart.ts';
import { changeProduct } from './catalog/change-product.ts';
import { barcodes, listProduct, products, skus } from './catalog/products.ts';
import { findProducts, listProducts, showManaged } from './catalog/queries.ts';
import { creditAccounts, creditEntries } from './credit/ledger.ts';
import { showCredit } from './credit/show-credit.ts';
import { closeErasure, requestErasure } from './erasures/erase-customer.ts';
import { erasures } from './erasures/erasures.ts';
import { pursueErasures } from './erasures/pursue-erasures.io.ts';
import { listErasures, showErasure, showNewErasure } from './erasures/show-erasure.ts';
import { cancelOrder, showCancellation } from './orders/cancel-order.ts';
import { followSubmissions } from './orders/follow-submissions.ts';
import { orders } from './orders/orders.ts';
import { onCommitted, onRefused, placeOrder, purchaseCart } from './orders/place-order.ts';
import { listOrders, showOrder } from './orders/show-order.ts';
import { showSteps } from './orders/show-steps.ts';
import { seekSubstitutes } from './shortages/seek-substitutes.io.ts';
import { onSubstituteCommitted, onSubstituteRefused, searches } from './shortages/substitutes.ts';

/** The catalog, carts, orders and store credit. It asks inventory for every unit. */
export function createService({ currency, warehouses }: Settings): Service {
  const byHand = warehouses.filter(({ adapter }) => adapter === 'file').map(({ id }) => id);
  const showPlaced = (reader: Reader, _: unknown, orderId: string): Promise<OrderView> =>
    showOrder(reader, { owner: null, orderId });
  return {
    name: 'commerce',
    tables: [
      products,
      skus,
      barcodes,
      carts,
      orders,
      searches,
      creditAccounts,
      creditEntries,
      erasures,
    ],
    commands: {
      ADD_TO_CART: { decide: addToCart, present: showCart },
      SET_CART_ITEM: { decide: setCartItem, present: showCart },
      REMOVE_FROM_CART: { decide: removeFromCart, present: showCart },
      RESTORE_CART: { decide: restoreCart, present: showCart },
      MERGE_CARTS: { decide: mergeCarts, present: showCart },
      PURCHASE_CART: { decide: purchaseCart, present: showPlaced },
      PLACE_ORDER: { decide: placeOrder, present: showPlaced },
      CANCEL_ORDER: { decide: cancelOrder, present: showCancellation },
      ERASE_CUSTOMER: {
        decide: requestErasure,
        present: (reader, _, erasureId: string) => showNewErasure(reader, erasureId, byHand),
      },
      CHANGE_PRODUCT: { decide: changeProduct, present: showManaged },
    },
    reactions: {
      PRODUCT_REPORTED: listProduct,
      HOLD_GRANTED: onHoldGranted,
      HOLD_REFUSED: onHoldRefused,
      HOLD_ENDED: onHoldEnded,
      ORDER_COMMITTED: onCommitted,
      COMMITMENT_REFUSED: onRefused,
      SUBSTITUTE_COMMITTED: onSubstituteCommitted,
      SUBSTITUTE_REFUSED: onSubstituteRefused,
      ERASURE_CONFIRMED: closeErasure,
      ...followSubmissions,
    },
    audits,
    queries: {
      AUDIT_CARTS: findCartIds,
      AUDIT_ORDERS: findPlaced,
      GET_CART: showCart,
      GET_ORDER: showOrder,
      GET_ORDER_STEPS: showSteps,
      LIST_ORDERS: listOrders,
      FIND_PRODUCTS: (reader, { productIds }) => findProducts(reader, productIds),
      LIST_PRODUCTS: listProducts,
      GET_ERASURE: (reader, { erasureId }) => showErasure(reader, erasureId, byHand),
      LIST_ERASURES: (reader, page) => listErasures(reader, page, byHand),
      GET_STORE_CREDIT: (reader, request) => showCredit(reader, request, currency),
    },
    subjectOf: orderIdOf,
    workers: [seekSubstitutes, (context) => pursueErasures(context, byHand)],
  };
}
