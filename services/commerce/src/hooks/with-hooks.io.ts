import { cart, COMMANDS } from '@holdfast/contracts';
import type { Buyer, CartView, CommandType, HookName, Input } from '@holdfast/contracts';
import type { CommandHandler, PreparedRule, Reader, Service } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { findCart } from '../checkout/find-cart.ts';
import { merging, opening } from './cart-hooks.io.ts';
import { adding, removing, restoring, setting } from './line-hooks.io.ts';
import { checkingOut, orderingDirectly } from './order-hooks.io.ts';
import { onPremises, type Consultation, type Shop } from './premises.io.ts';
import { cartAfterWrite, PRICE_HOOKS, readCart } from './price-hooks.io.ts';

type Handler = CommandHandler<CommandType>;

interface Step<Type extends CommandType> {
  /** A shop that has none of these pays nothing for the step. */
  hooks: HookName[];
  consult(consultation: Consultation, input: Input<Type>): Promise<PreparedRule>;
}

const ADDING: HookName[] = ['beforeAddLines', 'validateStock'];
const ORDERING: HookName[] = [
  'beforeCheckout',
  'beforeCommitStock',
  'beforeCreateOrder',
  ...PRICE_HOOKS,
];

const STEPS: { [Type in CommandType]?: Step<Type> } = {
  ADD_TO_CART: { hooks: ADDING, consult: adding },
  SET_CART_ITEM: { hooks: [...ADDING, 'beforeChangeLine', 'beforeRemoveLines'], consult: setting },
  REMOVE_FROM_CART: { hooks: ['beforeRemoveLines'], consult: removing },
  RESTORE_CART: { hooks: ADDING, consult: restoring },
  MERGE_CARTS: { hooks: ['beforeMergeCarts'], consult: merging },
  PURCHASE_CART: { hooks: ORDERING, consult: checkingOut },
  PLACE_ORDER: { hooks: [...ORDERING, 'validateStock'], consult: orderingDirectly },
};

/** Any other command that answers with a cart may open one. A merge carries on the guest's. */
const OPENS_NO_CART: CommandType[] = [
  'REMOVE_FROM_CART',
  'APPLY_COUPON',
  'REMOVE_COUPON',
  'RESTORE_CART',
  'MERGE_CARTS',
];

/** Puts a shop's hooks around the service's handlers, which know nothing of them. */
export function withHooks(service: Service, shop: Shop): Service {
  const handlers = Object.entries(service.commands ?? {}) as [CommandType, Handler][];
  return {
    ...service,
    commands: Object.fromEntries(handlers.map(([type, each]) => [type, hooked(type, each, shop)])),
    queries: {
      ...service.queries,
      GET_CART: (reader, buyer) => readCart(shop, reader, buyer),
      FIND_CART: (reader, input) => foundCart(shop, reader, input),
    },
  };
}

function stepOf<Type extends CommandType>(type: Type): Step<Type> | undefined {
  return STEPS[type];
}

function hooked(type: CommandType, handler: Handler, shop: Shop): Handler {
  const declared = stepOf(type);
  const step = declared && shop.hooks.has(...declared.hooks) ? declared : undefined;
  const showsCart = COMMANDS[type].output === cart;
  const mayOpen = showsCart && !OPENS_NO_CART.includes(type) && shop.hooks.has('beforeCreateCart');
  const prepare: Handler['prepare'] = (reader, input) => {
    const buyer = input as Buyer;
    const cartOwner = type === 'PLACE_ORDER' ? null : buyer.owner;
    return onPremises(reader, cartOwner, (premises) => {
      const consultation = { ...shop, premises };
      const unchanged: PreparedRule = (draft, ticket) => handler.decide(draft, input, ticket);
      const consult = (): Promise<PreparedRule> =>
        step?.consult(consultation, input) ?? Promise.resolve(unchanged);
      const onlyRemoves = 'quantity' in input && input.quantity === 0;
      return mayOpen && !onlyRemoves ? opening(consultation, buyer, consult) : consult();
    });
  };
  const present: Handler['present'] = (reader, input) =>
    cartAfterWrite(shop, reader, input as Buyer);
  return { ...handler, ...((step ?? mayOpen) && { prepare }), ...(showsCart && { present }) };
}

/** A cart that became an order shows what was recorded, and meets no hook. */
async function foundCart(shop: Shop, reader: Reader, input: Input<'FIND_CART'>): Promise<CartView> {
  const { cartId, isOperator, ...buyer } = input;
  const [open] = await reader.list(carts, { where: { cart_id: cartId }, orderBy: 'id', limit: 1 });
  const isOwn = open?.owner === buyer.owner;
  if (open && (isOwn || isOperator)) {
    const found = await readCart(shop, reader, isOwn ? buyer : { owner: open.owner });
    if (found.id === cartId) return found;
  }
  return findCart(reader, input, shop.settings);
}
