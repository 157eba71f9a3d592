import { bill, ProblemError } from '@holdfast/contracts';
import type { CartView, Input, Settings } from '@holdfast/contracts';
import { personalData, type Reader } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { showCart } from '../carts/show-cart.ts';
import { isAwaitingPayment } from '../orders/order-status.ts';
import { agreedQuote, type Order } from '../orders/order.ts';
import { findOrderOfCart, isVisible } from '../orders/show-order.ts';

/** Another person's cart is not found. An operator sees it without its owner's membership. */
export async function findCart(
  reader: Reader,
  { cartId, isOperator, ...buyer }: Input<'FIND_CART'>,
  settings: Settings,
): Promise<CartView> {
  const query = { where: { cart_id: cartId }, orderBy: 'id', limit: 1 };
  const [open] = await reader.list(carts, query);
  const isOwn = open?.owner === buyer.owner;
  if (open && (isOwn || isOperator)) {
    const cart = await showCart(reader, isOwn ? buyer : { owner: open.owner }, settings);
    // It may have become an order meanwhile.
    if (cart.id === cartId) return cart;
  }
  const order = await findOrderOfCart(reader, cartId);
  if (isVisible(order, isOperator ? null : buyer.owner)) return checkedOutCart(reader, order);
  const detail = `There is no cart ${JSON.stringify(cartId)}.`;
  throw new ProblemError({ code: 'NOT_FOUND', detail });
}

async function checkedOutCart(reader: Reader, order: Order): Promise<CartView> {
  const { orderId, cartId } = order;
  const quote = agreedQuote(order);
  const { notes = null, metadata = {} } = (await reader.get(personalData, orderId))?.details ?? {};
  const committed = new Map(order.items.map((item) => [item.productId, item]));
  return {
    id: cartId,
    status: isAwaitingPayment(order) ? 'checkedOut' : 'convertedToOrder',
    orderId,
    items: quote.lines.map((line) => {
      const { productId } = line;
      const { sku = productId, name = productId, batches = [] } = committed.get(productId) ?? {};
      return { ...line, sku, name, batches: batches.map(({ itemId, ...pick }) => pick) };
    }),
    expiredItems: [],
    expiresAt: null,
    ...bill.parse(quote),
    messages: [],
    notes,
    metadata,
  };
}
