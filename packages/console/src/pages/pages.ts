import { Boxes, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { StockPage } from './stock/stock-page.tsx';

export const SECTIONS = ['Shop', 'Warehouses', 'System', 'Try it'] as const;

export interface ConsolePage {
  /** Below `/console`, as in `/orders/:id`. A page reads its segments with `useSegment`. */
  path: string;
  component: ComponentType;
  /** Left out for a page that is reached from another. */
  menu?: { label: string; icon: LucideIcon; section: (typeof SECTIONS)[number] };
}

/** Every page, in the order of the menu. */
export const PAGES: ConsolePage[] = [
  { path: '/stock', component: StockPage, menu: { label: 'Stock', icon: Boxes, section: 'Shop' } },
];
