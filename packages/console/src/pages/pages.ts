import { Boxes, FileUp, Percent, type LucideIcon } from 'lucide-react';
import { Activity, Package, Store, Warehouse } from 'lucide-react';
import { CreditCard, FolderTree, Megaphone, ShieldCheck, Tags, Ticket } from 'lucide-react';
import type { ComponentType } from 'react';
import { CatalogImportPage } from './catalog/catalog-import-page.tsx';
import { CatalogPage } from './catalog/catalog-page.tsx';
import { DemoPage } from './demo/demo-page.tsx';
import { DemoMarketplacePage } from './demo-marketplace/demo-marketplace-page.tsx';
import { ImportPage } from './import/import-page.tsx';
import { CategoriesPage } from './marketplace/categories-page.tsx';
import { ModerationPage } from './marketplace/moderation-page.tsx';
import { OrderPage } from './orders/order-page.tsx';
import { OrdersPage } from './orders/orders-page.tsx';
import { PaymentPage } from './payments/payment-page.tsx';
import { PaymentsPage } from './payments/payments-page.tsx';
import { ProductPage } from './product/product-page.tsx';
import { CampaignsPage } from './promotions/campaigns-page.tsx';
import { CouponsPage } from './promotions/coupons-page.tsx';
import { StakesPage } from './stakes/stakes-page.tsx';
import { StockPage } from './stock/stock-page.tsx';
import { SystemPage } from './system/system-page.tsx';
import { WarehousesPage } from './warehouses/warehouses-page.tsx';

export const SECTIONS = [
  'Shop',
  'Selling',
  'Marketplace',
  'Warehouses',
  'System',
  'Try it',
] as const;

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
  { path: '/stock/:productId', component: ProductPage },
  {
    path: '/orders',
    component: OrdersPage,
    menu: { label: 'Orders', icon: Package, section: 'Shop' },
  },
  { path: '/orders/:id', component: OrderPage },
  {
    path: '/catalog',
    component: CatalogPage,
    menu: { label: 'Catalog', icon: Tags, section: 'Selling' },
  },
  { path: '/catalog/import', component: CatalogImportPage },
  {
    path: '/campaigns',
    component: CampaignsPage,
    menu: { label: 'Campaigns', icon: Megaphone, section: 'Selling' },
  },
  {
    path: '/coupons',
    component: CouponsPage,
    menu: { label: 'Coupons', icon: Ticket, section: 'Selling' },
  },
  {
    path: '/payments',
    component: PaymentsPage,
    menu: { label: 'Payments', icon: CreditCard, section: 'Selling' },
  },
  { path: '/payments/:id', component: PaymentPage },
  {
    path: '/moderation',
    component: ModerationPage,
    menu: { label: 'Moderation', icon: ShieldCheck, section: 'Marketplace' },
  },
  {
    path: '/categories',
    component: CategoriesPage,
    menu: { label: 'Categories', icon: FolderTree, section: 'Marketplace' },
  },
  {
    path: '/warehouses',
    component: WarehousesPage,
    menu: { label: 'Warehouses', icon: Warehouse, section: 'Warehouses' },
  },
  {
    path: '/import',
    component: ImportPage,
    menu: { label: 'Import', icon: FileUp, section: 'Warehouses' },
  },
  {
    path: '/stakes',
    component: StakesPage,
    menu: { label: 'Stake report', icon: Percent, section: 'Warehouses' },
  },
  {
    path: '/system',
    component: SystemPage,
    menu: { label: 'Services', icon: Activity, section: 'System' },
  },
  {
    path: '/demo',
    component: DemoPage,
    menu: { label: 'Demo shop', icon: Store, section: 'Try it' },
  },
  { path: '/demo/marketplace', component: DemoMarketplacePage },
];
