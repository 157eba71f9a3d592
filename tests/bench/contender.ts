export const PRODUCT_ID = 'hot-product';
export const OPENING_UNITS = 1_000_000_000;

/** A server that takes `POST /v1/cart/items` and holds stock durably. */
export interface Contender {
  name: string;
  url: string;
  heldUnits(): Promise<number>;
  stop(): Promise<void>;
}
