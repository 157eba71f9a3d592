import { ProblemError, toIsoTime, type Input, type Page, type SaleView } from '@holdfast/contracts';
import { newestFirst, personalData, type Reader, type View } from '@holdfast/runtime/rules';
import { sales, type Sale } from './sales.ts';
import { saleMeant } from './ship-sale.ts';

export async function showSale(reader: Reader, input: Input<'GET_SALE'>): Promise<SaleView> {
  const sale = await reader.read((view) => saleMeant(view, input));
  if ('code' in sale) throw new ProblemError(sale);
  return reader.read((view) => saleView(view, sale));
}

export async function listSales(
  reader: Reader,
  { seller, status, ...page }: Input<'LIST_SALES'>,
): Promise<Page<SaleView>> {
  const where = { ...(seller !== null && { seller }), ...(status && { status }) };
  const { data, nextCursor } = await newestFirst(reader, sales, where, page);
  return {
    data: await reader.read((view) => data.map((sale) => saleView(view, sale))),
    nextCursor,
  };
}

function saleView(view: View, sale: Sale): SaleView {
  const { submissionId, sequence, placedAtMs, shippedAtMs, ...shown } = sale;
  return {
    id: submissionId,
    ...shown,
    shippingAddress: view.get(personalData, sale.orderId)?.details.shippingAddress ?? null,
    placedAt: toIsoTime(placedAtMs),
    shippedAt: toIsoTime(shippedAtMs),
  };
}
