import type { Stock } from './catalog.ts';

/** A server that sells the catalog. */
export interface Contender {
  name: string;
  url: string;
  stock(): Promise<Stock>;
  /** Only if it works on after its answers. Resolves when that work is done. */
  catchUp?(): Promise<void>;
  /** Only if it has logs. In all of them. */
  eventCount?(): Promise<number>;
  /** Only if it has prices. Of a cart or an order. */
  isPricedRight?(bill: unknown): boolean;
  stop(): Promise<void>;
}
