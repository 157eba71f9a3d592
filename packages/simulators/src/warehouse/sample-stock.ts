import type { StockEntry } from '../books/records.ts';

const products = [
  { id: 'og-kush-1', sku: 'OGK-001', name: 'OG Kush', batchId: 'B2024-001', quantity: 100 },
  { id: 'blue-dream-1', sku: 'BLD-001', name: 'Blue Dream', batchId: 'B2024-002', quantity: 150 },
  { id: 'sour-diesel-1', sku: 'SRD-001', name: 'Sour Diesel', batchId: 'B2024-003', quantity: 80 },
  { id: 'gelato-1', sku: 'GEL-001', name: 'Gelato', batchId: 'B2024-004', quantity: 120 },
  { id: 'gsc-1', sku: 'GSC-001', name: 'Girl Scout Cookies', batchId: 'B2024-005', quantity: 90 },
];

export const SAMPLE_STOCK: readonly StockEntry[] = products.map((product) => ({
  ...product,
  category: 'Flower',
}));
