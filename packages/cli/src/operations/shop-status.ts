import { shopStatus, type ShopStatus } from '@holdfast/contracts';
import { askGateway, type GatewayAddress } from '../gateway-client.ts';

export function readStatus(gateway: GatewayAddress): Promise<ShopStatus> {
  return askGateway(gateway, '/v1/admin/status', { answer: shopStatus });
}
