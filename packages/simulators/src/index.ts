export { Books } from './books/books.ts';
export { Competitors, type CompetitorSettings } from './books/competitors.ts';
export type * from './books/records.ts';
export { seededRandom } from './books/seeded-random.ts';
export type { SimulatedWarehouseOptions } from './warehouse/options.ts';
export { PROTOCOL_NAMES, type ProtocolName } from './warehouse/protocols.ts';
export { SAMPLE_STOCK } from './warehouse/sample-stock.ts';
export type { HeldAnswer, Route, ScriptedAnswer } from './warehouse/script.ts';
export {
  startSimulatedWarehouse,
  type SimulatedWarehouse,
} from './warehouse/simulated-warehouse.ts';
export type { TrafficStats } from './warehouse/traffic.ts';
export { stripeInMemory } from './stripe/in-memory.ts';
export { startSimulatedStripe, type SimulatedStripe } from './stripe/simulated-stripe.ts';
export { StripeBooks } from './stripe/stripe-books.ts';
