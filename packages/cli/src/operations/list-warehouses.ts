import { pageOf, warehouseSyncStatus, type WarehouseSyncStatus } from '@holdfast/contracts';
import { askGateway, type GatewayAddress } from '../gateway-client.ts';

export async function listWarehouses(gateway: GatewayAddress): Promise<WarehouseSyncStatus[]> {
  const request = { query: { limit: 100 }, answer: pageOf(warehouseSyncStatus) };
  return (await askGateway(gateway, '/v1/admin/warehouses', request)).data;
}
