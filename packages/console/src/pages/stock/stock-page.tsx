import type { ReactNode } from 'react';
import { PageHeader } from '../../ui/index.ts';

export function StockPage(): ReactNode {
  return <PageHeader title="Stock" />;
}
