import { AmazonProtocol } from '../amazon/amazon-protocol.ts';
import { HttpProtocol } from '../http/http-protocol.ts';
import { ShipBobProtocol } from '../shipbob/shipbob-protocol.ts';
import type { Premises, Protocol } from './protocol.ts';

/** Each goes by the name of the adapter that speaks it. */
export const PROTOCOLS = {
  http: (premises: Premises): Protocol => new HttpProtocol(premises),
  shipbob: (premises: Premises): Protocol => new ShipBobProtocol(premises),
  amazon: (premises: Premises): Protocol => new AmazonProtocol(premises),
};

export type ProtocolName = keyof typeof PROTOCOLS;

export const PROTOCOL_NAMES = Object.keys(PROTOCOLS) as ProtocolName[];
