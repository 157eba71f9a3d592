import { randomUUID } from 'node:crypto';
import { HOT_PRODUCT, SOLD_OUT_PRODUCT, SPREAD_PRODUCTS, type Stock } from './catalog.ts';
import type { Answer, Connection } from './connection.ts';
import { CLIENTS } from './load.ts';

export interface Target {
  name: string;
  title: string;
  /** What is counted, in the plural. */
  unit: string;
  /** Both are ratios to the baseline's rate. */
  atLeast: number;
  aim: number;
  needsLowerP99?: boolean;
}

interface Shop {
  stock: Stock;
  isPricedRight(bill: unknown): boolean;
}

export interface Case extends Target {
  baseline: 'rowLock' | 'bareExpress';
  clients: number;
  /** One shopper's turn. It checks the answers, and changes `stock` as the server should. */
  visit(connection: Connection, shop: Shop, turn: number): Promise<void>;
}

export const CASES: Case[] = [
  {
    name: 'hot',
    title: 'Add to cart, one hot product',
    unit: 'adds',
    baseline: 'rowLock',
    clients: CLIENTS,
    atLeast: 3,
    aim: 5,
    needsLowerP99: true,
    visit: (connection, shop) => add(connection, shop, HOT_PRODUCT),
  },
  {
    name: 'spread',
    title: 'Add to cart, over 1,000 products',
    unit: 'adds',
    baseline: 'rowLock',
    clients: CLIENTS,
    atLeast: 1.5,
    aim: 2.5,
    visit: (connection, shop, turn) => add(connection, shop, productFor(turn)),
  },
  {
    name: 'one',
    title: 'Add to cart, with nobody else in the shop',
    unit: 'adds',
    baseline: 'rowLock',
    clients: 1,
    atLeast: 0.12,
    aim: 0.33,
    visit: (connection, shop) => add(connection, shop, HOT_PRODUCT),
  },
  {
    name: 'sold-out',
    title: 'Refusals of a sold-out product',
    unit: 'refusals',
    baseline: 'bareExpress',
    clients: CLIENTS,
    atLeast: 0.6,
    aim: 0.9,
    visit: beRefused,
  },
  {
    name: 'reads',
    title: 'Availability reads, over 1,000 products',
    unit: 'reads',
    baseline: 'bareExpress',
    clients: 64,
    atLeast: 0.7,
    aim: 1,
    visit: (connection, shop, turn) => readAvailability(connection, shop, productFor(turn)),
  },
  {
    name: 'purchases',
    title: 'Whole purchases of the hot product',
    unit: 'purchases',
    baseline: 'rowLock',
    clients: 64,
    atLeast: 2,
    aim: 4,
    visit: purchase,
  },
];

export const REBUILD: Target = {
  name: 'rebuild',
  title: 'Rebuild of every service, against the live rate of events on the hot product',
  unit: 'events',
  atLeast: 5,
  aim: 20,
};

const productFor = (turn: number) => SPREAD_PRODUCTS[turn % SPREAD_PRODUCTS.length];

async function add(connection: Connection, shop: Shop, productId: string, sessionId?: string) {
  const answer = await connection.post('/v1/cart/items', { productId, quantity: 1 }, sessionId);
  const isRight = (cart) => hasOne(cart, productId) && shop.isPricedRight(cart);
  requireAnswer(answer, 201, `a cart with one ${productId} at its price`, isRight);
  const units = shop.stock.get(productId)!;
  units.available -= 1;
  units.held += 1;
}

async function purchase(connection: Connection, shop: Shop) {
  const sessionId = randomUUID();
  await add(connection, shop, HOT_PRODUCT, sessionId);
  const answer = await connection.post('/v1/cart/checkout', {}, sessionId);
  const isRight = (order) => hasOne(order, HOT_PRODUCT) && shop.isPricedRight(order);
  requireAnswer(answer, 201, 'an order of one unit at its price', isRight);
  const units = shop.stock.get(HOT_PRODUCT)!;
  units.held -= 1;
  units.sold += 1;
}

async function beRefused(connection: Connection) {
  const line = { productId: SOLD_OUT_PRODUCT, quantity: 1 };
  const isRight = ({ code, available, alternatives }) =>
    code === 'INSUFFICIENT_STOCK' && available === 0 && alternatives?.length === 3;
  requireAnswer(await connection.post('/v1/cart/items', line), 409, 'three alternatives', isRight);
}

async function readAvailability(connection: Connection, shop: Shop, productId: string) {
  const { available } = shop.stock.get(productId)!;
  const answer = await connection.get(`/v1/availability?productId=${productId}`);
  const isRight = ({ data }) => data[0].productId === productId && data[0].available === available;
  requireAnswer(answer, 200, `${available} of ${productId}`, isRight);
}

function hasOne({ items }, productId: string) {
  return items.length === 1 && items[0].productId === productId && items[0].quantity === 1;
}

function requireAnswer(answer: Answer, status: number, what: string, isRight: (body) => boolean) {
  if (answer.status === status && isRight(JSON.parse(answer.body))) return;
  throw new Error(`Expected ${status} and ${what}, got ${answer.status}: ${answer.body}`);
}
