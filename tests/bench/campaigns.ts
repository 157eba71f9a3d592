import { CATEGORIES, HOT_PRODUCT, SPREAD_PRODUCTS } from './catalog.ts';

export const VAT_PERCENT = 20;
const CAMPAIGN_COUNT = 100;
const BRANDS = 25;
const NEVER_REACHED = 1_000_000_000;

/** By the product's place in the catalog, where the hot one is first. */
export const commercialFields = (index: number) => ({
  price: 1999 + 100 * (index % 30),
  brand: `Brand ${index % BRANDS}`,
});

const percentOff = (value: number) => ({ type: 'percentageDiscount', value });
const amountOff = (value: number) => ({ type: 'amountDiscount', value });

/** The first applies to every cart. Each purchase of the hot product counts against a limit. */
const FOR_THE_HOT_PRODUCT = [
  { code: 'STOREWIDE', reward: percentOff(5) },
  { code: 'HOT-BRAND', rules: { brands: ['Brand 0'] }, reward: amountOff(100) },
  {
    code: 'HOT-DROP',
    rules: { productIds: [HOT_PRODUCT] },
    reward: percentOff(10),
    usageLimitTotal: NEVER_REACHED,
  },
];

/** None of these applies to a guest's hot product. */
const OTHER_KINDS = [
  (n: number) => ({
    rules: { productIds: SPREAD_PRODUCTS.slice(10 * n, 10 * n + 10) },
    reward: percentOff(15),
  }),
  (n: number) => ({
    rules: { brands: [`Brand ${1 + (n % (BRANDS - 1))}`] },
    reward: amountOff(50),
  }),
  (n: number) => ({
    rules: { categories: [`Category ${1 + (n % (CATEGORIES - 1))}`] },
    reward: { ...percentOff(8), maxDiscount: 200 },
    budget: NEVER_REACHED,
  }),
  (n: number) => ({ rules: { membershipLevels: [`level-${n}`] }, reward: percentOff(12) }),
  () => ({ requiresCoupon: true, reward: percentOff(20), usageLimitPerCustomer: 1 }),
];

export const CAMPAIGNS = [
  ...FOR_THE_HOT_PRODUCT,
  ...Array.from({ length: CAMPAIGN_COUNT - FOR_THE_HOT_PRODUCT.length }, (_, index) => ({
    code: `OTHER-${index}`,
    ...OTHER_KINDS[index % OTHER_KINDS.length](Math.floor(index / OTHER_KINDS.length)),
  })),
].map((terms) => ({ ...terms, name: `Campaign ${terms.code}`, stackable: true }));

/** Whether a cart or an order of one line has its campaigns' discounts, and VAT on the rest. */
export function isDiscounted(bill): boolean {
  const { items, appliedPromotions, subtotal, discountTotal, vatTotal, grandTotal } = bill;
  const due = FOR_THE_HOT_PRODUCT.slice(0, items[0].productId === HOT_PRODUCT ? undefined : 1);
  const net = subtotal - discountTotal;
  return (
    due.every(({ code }) => appliedPromotions.some((one) => one.code === code && one.amount > 0)) &&
    discountTotal === appliedPromotions.reduce((sum, { amount }) => sum + amount, 0) &&
    vatTotal === Math.round((net * VAT_PERCENT) / 100) &&
    grandTotal === net + vatTotal
  );
}
